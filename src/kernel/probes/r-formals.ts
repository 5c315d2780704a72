import { MIME_TYPE, type ProbeRequest } from './probe';

/** The functions past this number, in the order of the search path, are left out. */
const MOST = 5000;

// R loads a package's function when it is first used. Until then it is a promise, which
// the probe must not force, so it is reported with no formals.
const SOURCE = String.raw`base::local({
  set_jit <- function(level) if (isNamespaceLoaded("compiler")) compiler::enableJIT(level)
  jit <- set_jit(0)
  head_of <- function(value) {
    if (typeof(value) != "closure") return(if (is.function(value)) "" else NA_character_)
    paste(deparse(call("function", formals(value), NULL), 500L), collapse = " ")
  }
  report <- function() {
    if (!isNamespaceLoaded("rlang")) stop("The package rlang is not loaded.")
    heads <- character()
    for (place in search()) {
      is_package <- startsWith(place, "package:")
      if (!is_package && place != ".GlobalEnv") next
      env <- as.environment(place)
      names <- ls(env)
      names <- names[!(names %in% names(heads)) & !vapply(names, bindingIsActive, NA, env)]
      if (!length(names)) next
      is_lazy <- rlang::env_binding_are_lazy(env, names)
      found <- rep(NA_character_, length(names))
      names(found) <- names
      # What a package exports from its namespace is nearly always a function.
      if (is_package) found[is_lazy & names %in% names(asNamespace(substring(place, 9L)))] <- ""
      found[!is_lazy] <- vapply(mget(names[!is_lazy], env), head_of, "")
      heads <- c(heads, found[!is.na(found)])
    }
    heads <- heads[seq_len(min(length(heads), ${MOST}L))]
    text <- function(x) I(iconv(enc2utf8(as.character(x)), "UTF-8", "UTF-8", ""))
    list(names = text(names(heads)), lists = text(sub("^function ?", "", heads)))
  }
  answer <- tryCatch(report(), error = function(e) list(error = conditionMessage(e)), finally = set_jit(jit))
  json <- as.character(jsonlite::toJSON(answer, auto_unbox = TRUE))
  getOption("jupyter.base_display_func")(list("${MIME_TYPE}" = json), NULL)
}, base::new.env(parent = base::baseenv()))`;

/** Reports the name and the formals of each global function and each attached package's. */
export const R_FORMALS: ProbeRequest = { code: SOURCE };
