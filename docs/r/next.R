# Minimises an R function through /next, with no server on this side: Rscript next.R
library(curl)
library(jsonlite)

url <- paste0(Sys.getenv("BRACKET_URL", "http://127.0.0.1:8080"), "/api/v1/bracket/min/next")

# Each x must go back with all 17 digits, and jsonlite may keep only 15, so numbers travel as text.
exact <- function(number) sprintf("%.17g", as.double(number))

minimise <- function(f, ...) {
  request <- list(options = list(...), history = list())
  repeat {
    body <- toJSON(request, auto_unbox = TRUE, digits = NA)
    step <- fromJSON(rawToChar(curl_fetch_memory(url, new_handle(postfields = body))$content))
    if (is.null(step$done)) stop(step$detail)
    if (step$done) return(step$result)
    request$history <- c(request$history, list(list(x = exact(step$x), fx = exact(f(step$x)))))
  }
}

result <- minimise(function(x) if (x > 0) gamma(x) else NA, refine = TRUE)
cat(result$message, "\n")
