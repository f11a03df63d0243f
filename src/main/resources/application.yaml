# The bracket.* settings and their defaults are in system/Settings.java.
server:
  address: 127.0.0.1
  port: 8080
  shutdown: graceful
  tomcat:
    # Above bracket.limits.concurrency, so that probes are answered when the API is full.
    threads.max: 700
    accept-count: 1000
    connection-timeout: 20s
    max-keep-alive-requests: -1
    # A client that is still sending an oversized body can read its 413 only if the rest is taken in.
    max-swallow-size: 128MB

spring:
  application.name: bracket
  main.banner-mode: "off"
  lifecycle.timeout-per-shutdown-phase: 60s
  mvc:
    formcontent.filter.enabled: false
    publish-request-handled-events: false
    servlet.load-on-startup: 1
  servlet:
    multipart.enabled: false
    # It would hide the charset that a request declares.
    encoding.enabled: false
  autoconfigure.exclude:
    # An observation per request costs a tenth of a small search; the bracket_* metrics count what matters.
    - org.springframework.boot.webmvc.autoconfigure.WebMvcObservationAutoConfiguration

management:
  endpoints.web.exposure.include: health,prometheus
  endpoint.health:
    probes.enabled: true
    group.readiness.include: readinessState,scripts

springdoc:
  default-produces-media-type: application/json
  paths-to-match: /api/**
  api-docs.enabled: true
  swagger-ui:
    enabled: true
    disable-swagger-default-url: true
    tags-sorter: alpha

logging.level:
  # At debug level these print headers and bodies, and so tokens.
  org.apache.hc: warn
  org.apache.coyote: warn
  org.apache.tomcat.util: warn
  sun.net.www: warn
  org.springframework.web.servlet.PageNotFound: error
