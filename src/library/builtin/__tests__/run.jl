# Runs the snippets of runs.json, and writes results.json. One that needs a package
# outside the standard library is only parsed.
using Logging, REPL, TOML

# What the defaults name.
const USER_VARIABLES = "items = [1, 2]; n = 2; condition = true"

"The values of a key in runs.json. Julia has no reader for JSON, but TOML has the same strings."
function values_of(key)
    pattern = Regex("\"$key\":(null|\"(?:[^\"\\\\]|\\\\.)*\")")
    texts = [found[1] for found in eachmatch(pattern, read("runs.json", String))]
    [text == "null" ? nothing : TOML.parse("text = $text")["text"] for text in texts]
end

function quoted(text)
    escaped(char) = "\\u" * string(Int(char[1]); base=16, pad=4)
    '"' * replace(text, r"[\x00-\x1f\"\\]" => escaped) * '"'
end

"Throws on a fault of syntax, also on one that only lowering finds."
function check_syntax(code)
    for statement in Meta.parse("begin\n$code\nend").args
        lowered = Meta.lower(Module(), statement)
        Meta.isexpr(lowered, :error) && error(lowered.args[1])
    end
end

function outcome(code, inline)
    # A snippet that is offered anywhere on a line must be an expression.
    isnothing(inline) || check_syntax("identity($inline)")
    packages = [found[1] for found in eachmatch(r"^using (\w+)"m, code)]
    if !all(name -> isdir(joinpath(Sys.STDLIB, name)), packages)
        check_syntax(code)
        return "parsed"
    end
    log = IOBuffer()
    with_logger(SimpleLogger(log, Logging.Warn)) do
        # A notebook lets a loop assign to a global variable, as the REPL does.
        include_string(REPL.softscope, Module(), "$USER_VARIABLES\n$code")
    end
    position(log) == 0 ? "ran" : String(take!(log))
end

results = map(values_of("name"), values_of("code"), values_of("inline")) do name, code, inline
    write("data.txt", "text\n")
    result = try
        outcome(code, inline)
    catch fault
        sprint(showerror, fault)
    end
    "$(quoted(name)): $(quoted(result))"
end
write("results.json", "{$(join(results, ", "))}")
