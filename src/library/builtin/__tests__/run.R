# Runs the snippets of runs.json, and writes results.json.

# What the defaults name. No package is attached: those must be imported.
user_variables <- function() {
  set.seed(1)
  df <- data.frame(
    key = c("a", "b", "c"),
    group = c("u", "v"),
    text = c("word", "other"),
    date = as.Date("2024-01-01") + 3 * (1:60),
    day = "2024-01-02",
    column = runif(60, 1, 9),
    x = rnorm(60),
    y = rnorm(60),
    label = 0:1
  )
  other <- data.frame(key = "a", code = "a", more = 1)
  list(df = df, other = other, items = 1:2, count = 2, condition = TRUE)
}

outcome <- function(run) {
  attached <- search()
  on.exit(for (name in setdiff(search(), attached)) {
    detach(name, character.only = TRUE, force = TRUE)
  })
  names <- list2env(user_variables(), parent = globalenv())
  tryCatch(
    {
      # Printing a value draws it if it is a plot.
      source(exprs = parse(text = run$code), local = names, print.eval = TRUE)
      "ran"
    },
    warning = conditionMessage,
    error = conditionMessage
  )
}

options(lifecycle_verbosity = "warning")
pdf(NULL)
write.csv(user_variables()$df, "data.csv", row.names = FALSE)
runs <- jsonlite::read_json("runs.json")
results <- lapply(runs, outcome)
names(results) <- vapply(runs, function(run) run$name, "")
jsonlite::write_json(results, "results.json", auto_unbox = TRUE)
