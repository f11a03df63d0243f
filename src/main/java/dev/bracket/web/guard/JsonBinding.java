package dev.bracket.web.guard;

import static java.util.Objects.requireNonNull;

import dev.bracket.api.ApiException;
import dev.bracket.api.SearchRequest;
import dev.bracket.api.json.ApiJson;
import dev.bracket.system.MemoryBudget;
import dev.bracket.web.answer.Answers;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.Validator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.core.MethodParameter;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.HandlerMethodReturnValueHandler;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/**
 * Binds the API's records to request and response bodies. It goes before Spring's content negotiation, because a body
 * is JSON whatever its Content-Type says: {@code curl -d} calls it a form, and {@code requests} nothing at all.
 */
@Component
class JsonBinding implements HandlerMethodArgumentResolver, HandlerMethodReturnValueHandler {
    private final ApiJson json;
    private final Validator validator;
    private final Answers answers;

    JsonBinding(ApiJson json, Validator validator, Answers answers) {
        this.json = json;
        this.validator = validator;
        this.answers = answers;
    }

    @Autowired
    void goFirst(RequestMappingHandlerAdapter adapter) {
        List<HandlerMethodArgumentResolver> resolvers = new ArrayList<>(requireNonNull(adapter.getArgumentResolvers()));
        List<HandlerMethodReturnValueHandler> handlers =
                new ArrayList<>(requireNonNull(adapter.getReturnValueHandlers()));
        resolvers.add(0, this);
        handlers.add(0, this);
        adapter.setArgumentResolvers(resolvers);
        adapter.setReturnValueHandlers(handlers);
    }

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return parameter.getParameterType().getPackageName().equals(SearchRequest.class.getPackageName());
    }

    @Override
    public Object resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer container,
            NativeWebRequest request,
            @Nullable WebDataBinderFactory binders) {
        byte[] body = (byte[]) request.getAttribute(AdmissionFilter.BODY, RequestAttributes.SCOPE_REQUEST);
        if (body == null || body.length == 0) {
            throw ApiException.invalid("The body is empty. Send a JSON object; /swagger-ui.html has examples.");
        }
        request.removeAttribute(AdmissionFilter.BODY, RequestAttributes.SCOPE_REQUEST);
        Object memory = requireNonNull(request.getAttribute(AdmissionFilter.MEMORY, RequestAttributes.SCOPE_REQUEST));
        Object value = json.read(body, parameter.getParameterType(), (MemoryBudget.Account) memory);
        Set<ConstraintViolation<Object>> violations = validator.validate(value);
        if (!violations.isEmpty()) {
            throw ApiException.invalid(violations.stream()
                    .map(violation -> violation.getPropertyPath() + " " + violation.getMessage())
                    .sorted()
                    .collect(Collectors.joining(" ")));
        }
        return value;
    }

    @Override
    public boolean supportsReturnType(MethodParameter returnType) {
        return supportsParameter(returnType);
    }

    @Override
    public void handleReturnValue(
            @Nullable Object answer,
            MethodParameter returnType,
            ModelAndViewContainer container,
            NativeWebRequest request)
            throws IOException {
        container.setRequestHandled(true);
        answers.send(requireNonNull(answer), requireNonNull(request.getNativeResponse(HttpServletResponse.class)));
    }
}
