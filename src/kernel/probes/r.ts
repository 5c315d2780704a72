import { MOST, type Probe } from './probe';

const MIME_TYPE = 'application/x-tabstops-report';

// The probe runs in a child of the base environment, since the user may have
// redefined `c` or `names`. It reads attributes, because `length`, `names`,
// `dim` and `[[` would call the methods of an object's class. It uses rlang,
// which IRkernel loads, because base R cannot recognise a promise without
// forcing it.
const SOURCE = String.raw`base::local({
  # Compiling these functions would take longer than running them.
  set_jit <- function(level) if (isNamespaceLoaded("compiler")) compiler::enableJIT(level)
  jit <- set_jit(0)
  describe <- function(name) {
    value <- globalenv()[[name]]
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
      width
    )
  }
  column_type <- function(column) if (is.object(column)) oldClass(column)[[1L]] else class(column)[[1L]]
  text <- function(x) I(iconv(enc2utf8(as.character(x)), "UTF-8", "UTF-8"))
  report <- function() {
    if (!isNamespaceLoaded("rlang")) stop("The package rlang is not loaded.")
    names <- ls(globalenv())
    omitted <- max(0L, length(names) - ${MOST.variables}L)
    names <- names[seq_len(length(names) - omitted)]
    is_lazy <- vapply(names, bindingIsActive, NA, globalenv(), USE.NAMES = FALSE)
    if (!all(is_lazy)) is_lazy[!is_lazy] <- rlang::env_binding_are_lazy(globalenv(), names[!is_lazy])
    unknown <- list("", "", "", 0L)
    rows <- rep(list(unknown), length(names))
    rows[!is_lazy] <- lapply(names[!is_lazy], function(name) tryCatch(describe(name), error = function(e) unknown))
    part <- function(at, like) vapply(rows, .subset2, like, at)
    full <- part(4L, 0L)
    widths <- pmin(full, ${MOST.columnsOfOne}L)
    narrowest <- order(widths)
    widths[narrowest] <- diff(c(0, pmin(cumsum(as.double(widths[narrowest])), ${MOST.columnsInAll})))
    tables <- lapply(which(widths > 0L), function(at) {
      vapply(.subset(globalenv()[[names[[at]]]], seq_len(widths[[at]])), column_type, "")
    })
    types <- unlist(tables)
    class_lists <- unique.default(part(1L, ""))
    list(
      names = text(names), classes = I(match(part(1L, ""), class_lists) - 1L),
      shapes = I(part(2L, "")), itemTypes = I(part(3L, "")),
      widths = I(as.integer(widths)), omittedColumns = I(as.integer(full - widths)),
      classLists = text(class_lists), columns = text(names(types)), columnTypes = text(types),
      omitted = omitted
    )
  }
  answer <- tryCatch(report(), error = function(e) list(error = conditionMessage(e)), finally = set_jit(jit))
  json <- as.character(jsonlite::toJSON(answer, auto_unbox = TRUE))
  getOption("jupyter.base_display_func")(list("${MIME_TYPE}" = json), NULL)
}, base::new.env(parent = base::baseenv()))`;

export const rProbe: Probe = {
  implementation: 'IRkernel',
  language: 'r',
  // IRkernel has no `user_expressions`, but it sends display data even for a
  // silent request.
  request: { code: SOURCE },
  answerIn: ({ content }) =>
    (content as { data?: Readonly<Record<string, unknown>> }).data?.[MIME_TYPE]
};
