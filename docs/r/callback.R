# Serves an R function as a callback: Rscript callback.R 5000
# Then search it with {"callback": {"url": "http://127.0.0.1:5000/f"}, "options": {"refine": true}}.
library(plumber)

f <- function(x) if (x > 0) gamma(x) else NA

pr() |>
  # Without digits = NA, values are rounded to 4 decimals and the minimum looks level.
  pr_post("/f", function(x) list(fx = f(x)), serializer = serializer_json(digits = NA)) |>
  pr_run(host = "127.0.0.1", port = as.integer(commandArgs(trailingOnly = TRUE)[1]), docs = FALSE)
