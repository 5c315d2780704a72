# Runs each snippet of runs.json on an untidy and a cleaned table, and compares.

script <- sub("--file=", "", grep("--file=", commandArgs(), value = TRUE))
folder <- dirname(gsub("~+~", " ", script, fixed = TRUE))
NAMES <- unlist(jsonlite::read_json(file.path(folder, "untidy-names.json")))
DATE_FORMATS <- c("ISO dates" = "%Y-%m-%d", "US dates" = "%m/%d/%Y")

# Has uneven dates in no order, and two gaps in each of these columns.
make_table <- function(gaps) {
  set.seed(1)
  df <- data.frame(
    key = c("a", "b", "c"),
    group = c("u", "v"),
    text = c("word", "other"),
    date = as.Date("2023-01-01") + sample(900, 60),
    day = "2024-01-02",
    column = runif(60, 1, 9),
    x = rnorm(60),
    y = rnorm(60),
    label = 0:1
  )
  for (place in which(names(df) %in% gaps)) {
    df[c(10, 31) + place, place] <- NA
  }
  df
}

renamed <- function(df) {
  known <- names(df) %in% names(NAMES)
  names(df)[known] <- NAMES[names(df)[known]]
  df
}

execute <- function(run, df, other) {
  write.csv(renamed(df), "data.csv", row.names = FALSE)
  given <- list(df = renamed(df), other = renamed(other))
  given <- c(given, list(items = 1:2, count = 2, condition = TRUE))
  names <- list2env(given, parent = globalenv())
  capture.output(value <- eval(parse(text = run$code), names))
  if (inherits(value, "ggplot")) ggplot2::ggplot_build(value) else value
}

# What a value says. The rows of a table or a plot that show a gap are left out.
facts <- function(value) {
  if (inherits(value, "ggplot_built")) {
    lapply(value$data, function(layer) facts(Filter(is.numeric, layer)))
  } else if (inherits(value, "summary.aov")) {
    as.list(value[[1]])
  } else if (is.data.frame(value)) {
    value <- Filter(function(column) !all(is.na(column)), value)
    value <- value[names(value) != "NA"]
    lapply(na.omit(as.data.frame(value)), as.vector)
  } else if (inherits(value, c("summary.lm", "summary.glm"))) {
    value$coefficients
  } else if (!is.function(value)) {
    value
  }
}

price <- NAMES[["column"]]
known <- function(df) df$column[!is.na(df$column)]
fills <- function(filler) {
  function(value, df, code) {
    filled <- replace(df$column, is.na(df$column), filler(known(df), code))
    isTRUE(all.equal(value[[price]], filled))
  }
}

# Where a gap is part of the answer, the cleaned table is no measure.
CHECKS <- list(
  "Fill missing values (R)" = fills(function(values, code) 0),
  "Fill with the median (R)" = fills(function(values, code) {
    if (grepl("median", code)) median(values) else mean(values)
  }),
  "Set values where a test holds (R)" = function(value, df, code) {
    test <- regmatches(code, regexpr('\\S+(?= "a")', code, perl = TRUE))
    passes <- match.fun(test)(df$key, "a") %in% TRUE
    identical(value[[price]], ifelse(passes, 0, df$column))
  },
  "Column (R)" = function(value, df, code) identical(value, df$column),
  "Change from the row before (R)" = function(value, df, code) {
    dated <- df[order(df$date, na.last = NA), ]
    isTRUE(all.equal(value$change, c(NA, diff(dated$column))))
  },
  "Wide to long (R)" = function(value, df, code) {
    identical(value$value, as.vector(rbind(df$x, df$y)))
  },
  "Summarize all numbers (R)" = function(value, df, code) {
    summary <- regmatches(code, regexpr("\\w+(?=\\(x, )", code, perl = TRUE))
    expected <- tapply(df$column, df$key, summary, na.rm = TRUE)
    isTRUE(all.equal(value[[price]][1:3], as.vector(expected)))
  },
  "First look at a CSV file (R)" = function(value, df, code) {
    any(grepl("NA's *:2", value[, grep(price, colnames(value))]))
  }
)

outcome <- function(run) {
  gaps <- if (length(run$used)) unlist(run$used) else "column"
  # ggplot2 draws the missing values of a category as one more, called NA.
  if (run$topic == "ggplot2") gaps <- setdiff(gaps, c("key", "group"))
  df <- untidy <- make_table(gaps)
  if (run$fault %in% names(DATE_FORMATS)) {
    untidy$date <- format(df$date, DATE_FORMATS[[run$fault]])
  }
  other <- data.frame(key = c("a", NA), code = c("a", NA), more = 1:2)
  # readr tells of dates that it cannot parse in a warning.
  run_it <- function() execute(run, untidy, other)
  result <- if (run$fault == "US dates") {
    tryCatch(run_it(), error = identity, warning = identity)
  } else {
    tryCatch(run_it(), error = identity)
  }
  if (inherits(result, "condition")) {
    return(paste("error:", conditionMessage(result)))
  }
  check <- CHECKS[[run$snippet]]
  is_right <- if (!is.null(check)) {
    check(result, df, run$code)
  } else {
    expected <- execute(run, na.omit(df), na.omit(other))
    # No row may be added by a missing key that matched another.
    is_joined <- is.data.frame(result) && 2 %in% result[["more"]][!is.na(result[[price]])]
    !is_joined && isTRUE(all.equal(facts(result), facts(expected)))
  }
  if (is_right) "right" else "wrong"
}

pdf(NULL)
runs <- jsonlite::read_json("runs.json")
results <- suppressMessages(suppressWarnings(lapply(runs, outcome)))
names(results) <- vapply(runs, function(run) run$name, "")
jsonlite::write_json(results, "results.json", auto_unbox = TRUE)
