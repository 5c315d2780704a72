import { MIME_TYPE, MOST, type Probe } from './probe';

// The probe runs in a child of the base environment, since the user may have
// redefined `c` or `names`. It reads attributes, because `length`, `names`,
// `dim` and `[[` would call the methods of an object's class. It uses rlang,
// which IRkernel loads, because base R cannot recognise a promise without
// forcing it.
const source = (call: string) => String.raw`base::local({
  # Compiling these functions would take longer than running them.
  set_jit <- function(level) if (isNamespaceLoaded("compiler")) compiler::enableJIT(level)
  jit <- set_jit(0)
  is_holder <- function(value) typeof(value) == "list" && !is.object(value)
  describe <- function(value) {
    classes <- if (isS4(value)) {
      own <- attr(value, "class", TRUE)[[1L]]
      definition <- methods::getClassDef(own)
      c(own, if (!is.null(definition)) names(definition@contains))
    } else if (is.object(value)) oldClass(value) else .class2(value)
    is_frame <- "data.frame" %in% classes && typeof(value) == "list"
    dim <- attr(value, "dim", TRUE)
    width <- if (is_frame) length(attr(value, "names", TRUE)) else 0L
    shape <- if (is_frame) c(.row_names_info(value, 2L), width)
      else if (!is.null(dim)) unclass(dim)
      else if (!is.object(value) && (is.atomic(value) || is.list(value))) length(value)
    list(
      paste(c(classes, if (is_frame) "DataFrame"), collapse = "\n"),
      paste(sprintf("%.0f", as.double(shape)), collapse = " "),
      if (is.null(dim)) "" else typeof(value),
      width, is_holder(value)
    )
  }
  column_type <- function(column) if (is.object(column)) oldClass(column)[[1L]] else class(column)[[1L]]
  text <- function(x) I(iconv(enc2utf8(as.character(x)), "UTF-8", "UTF-8"))
  unknown <- list("", "", "", 0L, FALSE)
  row_of <- function(value) tryCatch(describe(value), error = function(e) unknown)
  # Each variable, and then the frames that lists hold, with the lists that lead to them.
  survey <- function() {
    if (!isNamespaceLoaded("rlang")) stop("The package rlang is not loaded.")
    names <- ls(globalenv())
    omitted <- max(0L, length(names) - ${MOST.variables}L)
    names <- names[seq_len(length(names) - omitted)]
    is_lazy <- vapply(names, bindingIsActive, NA, globalenv(), USE.NAMES = FALSE)
    if (!all(is_lazy)) is_lazy[!is_lazy] <- rlang::env_binding_are_lazy(globalenv(), names[!is_lazy])
    rows <- rep(list(unknown), length(names))
    rows[!is_lazy] <- lapply(names[!is_lazy], function(name) row_of(globalenv()[[name]]))
    holders <- places <- integer(length(names))
    left <- ${MOST.itemsInAll}L
    look_into <- function(holder, value, depth) {
      count <- min(length(value), ${MOST.itemsOfOne}L, budget)
      budget <<- budget - count
      keys <- attr(value, "names", TRUE)
      for (place in which(vapply(.subset(value, seq_len(count)), typeof, "") == "list")) {
        item <- .subset2(value, place)
        if (!is_holder(item) && !"data.frame" %in% oldClass(item)) next
        at <- length(rows) + 1L
        rows[[at]] <<- row_of(item)
        names[[at]] <<- if (is.null(keys) || is.na(keys[[place]])) "" else keys[[place]]
        holders[[at]] <<- holder
        places[[at]] <<- place
        if (is_holder(item) && depth > 1L) look_into(at, item, depth - 1L)
        if (is_holder(item) && length(rows) == at) rows[[at]] <<- NULL
      }
    }
    for (at in which(vapply(rows, .subset2, NA, 5L))) {
      budget <- share <- min(left, ${MOST.itemsOfVariable}L)
      look_into(at, globalenv()[[names[[at]]]], ${MOST.depth}L)
      left <- left - share + budget
    }
    value_at <- function(at) if (holders[[at]]) .subset2(value_at(holders[[at]]), places[[at]]) else globalenv()[[names[[at]]]]
    kept <- seq_along(rows)
    list(rows = rows, names = names[kept], holders = holders[kept], places = places[kept], omitted = omitted, value_at = value_at)
  }
  report <- function() {
    found <- survey()
    part <- function(at, like) vapply(found$rows, .subset2, like, at)
    full <- part(4L, 0L)
    widths <- pmin(full, ${MOST.columnsOfOne}L)
    narrowest <- order(found$holders > 0L, widths)
    widths[narrowest] <- diff(c(0, pmin(cumsum(as.double(widths[narrowest])), ${MOST.columnsInAll})))
    tables <- lapply(which(widths > 0L), function(at) {
      vapply(.subset(found$value_at(at), seq_len(widths[[at]])), column_type, "")
    })
    types <- unlist(tables)
    class_lists <- unique.default(part(1L, ""))
    list(
      names = text(found$names), holders = I(found$holders - 1L), aliases = I(found$places),
      classes = I(match(part(1L, ""), class_lists) - 1L),
      shapes = I(part(2L, "")), itemTypes = I(part(3L, "")),
      widths = I(as.integer(widths)), omittedColumns = I(as.integer(full - widths)),
      classLists = text(class_lists), columns = text(names(types)), columnTypes = text(types),
      omitted = found$omitted, folder = paste0(getwd(), "")
    )
  }
  values <- function(at, place) {
    found <- survey()
    if (at > length(found$rows) || place > found$rows[[at]][[4L]]) return(NA)
    frame <- found$value_at(at)
    column <- .subset2(frame, place)
    rows <- .row_names_info(frame, 2L)
    is_factor <- "factor" %in% oldClass(column)
    is_plain <- typeof(column) %in% c("character", "logical", "integer", "double") && is.null(attr(column, "dim", TRUE))
    items <- if (is_plain && (is_factor || !is.object(column))) unclass(.subset(column, seq_len(min(rows, ${MOST.rows}L)))) else logical()
    attributes(items) <- NULL
    if (is_factor) items <- .subset(attr(column, "levels", TRUE), items)
    items <- items[!is.na(items)]
    distinct <- unique.default(items)
    counts <- tabulate(match(items, distinct), length(distinct))
    listed <- order(-counts)[seq_len(min(length(counts), ${MOST.values}L))]
    code <- text(distinct[listed])
    if (is.double(items)) code <- ifelse(as.double(unclass(code)) == distinct[listed], unclass(code), sprintf("%.17g", distinct[listed]))
    code <- unclass(code)
    fits <- !is.na(code) & nchar(code) <= ${MOST.valueLength}L
    list(
      name = unclass(text(found$names[[at]])), column = text(attr(frame, "names", TRUE)[[place]]),
      values = text(code[fits]), areTexts = I(rep(is.character(items), sum(fits))), counts = I(counts[listed][fits]),
      omitted = length(counts) - sum(fits), rows = rows
    )
  }
  answer <- tryCatch(${call}, error = function(e) list(error = conditionMessage(e)), finally = set_jit(jit))
  json <- as.character(jsonlite::toJSON(answer, auto_unbox = TRUE))
  getOption("jupyter.base_display_func")(list("${MIME_TYPE}" = json), NULL)
}, base::new.env(parent = base::baseenv()))`;

export const rProbe: Probe = {
  implementation: 'IRkernel',
  language: 'r',
  // IRkernel has no `user_expressions`, but it sends display data even for a
  // silent request.
  request: { code: source('report()') },
  valuesRequest: (frame, column) => ({
    code: source(`values(${frame + 1}L, ${column + 1}L)`)
  }),
  answerIn: ({ content }) =>
    (content as { data?: Readonly<Record<string, unknown>> }).data?.[MIME_TYPE]
};
