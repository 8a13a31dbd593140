-- Drives the built language server from Neovim, set up by the snippet in the docs. Run it from the repository's root:
--     nvim --headless --clean -n -c "luafile .ci/neovim.lua"
-- luacheck: globals vim

local PATIENCE_MS = 120000
local TOOL = vim.fn.fnamemodify("tool/TermKit.Tool/bin/Debug/net10.0/dotnet-termkit.dll", ":p")
local SNIPPET = table.concat(vim.fn.readfile("docs/editors.md"), "\n"):match("```lua\n(.-)```")

-- The client and the server must agree on how to escape a blank and an accent. Neovim deletes the folder on exit.
local folder = vim.fn.tempname() .. "/café specs"
local exit_file = folder .. "/exit-code"

local function await(what, condition)
    assert(vim.wait(PATIENCE_MS, function() return not not condition() end, 50), "Timed out waiting for " .. what)
end

local function expect(what, wanted, found)
    local message = ("%s: wanted %s, found %s"):format(what, vim.inspect(wanted), vim.inspect(found))
    assert(vim.deep_equal(wanted, found), message)
    io.stdout:write("neovim: ", what, " ok\n")
end

local function open(name, lines)
    local path = folder .. "/" .. name
    vim.fn.writefile(lines, path)
    vim.cmd("edit " .. vim.fn.fnameescape(path))
    return vim.api.nvim_get_current_buf()
end

--- `dotnet termkit` runs a `dotnet-termkit` that is on the path. This one starts the built tool.
local function install_tool()
    local script = folder .. "/dotnet-termkit"
    local command = ('dotnet %s "$@"; echo $? >%s'):format(vim.fn.shellescape(TOOL), vim.fn.shellescape(exit_file))
    vim.fn.writefile({ "#!/bin/sh", command }, script)
    vim.fn.setfperm(script, "rwx------")
    vim.env.PATH = folder .. ":" .. vim.env.PATH
end

local function clients()
    return (vim.lsp.get_clients or vim.lsp.get_active_clients)()
end

local function exit_code()
    return vim.fn.filereadable(exit_file) == 1 and vim.fn.readfile(exit_file)[1] or nil
end

local function lines_of(buffer)
    return vim.api.nvim_buf_get_lines(buffer, 0, -1, true)
end

--- Sends a request with the cursor on the first `word` of the current buffer.
local function ask(method, word, extra)
    vim.fn.cursor(1, 1)
    assert(vim.fn.search(word, "c") > 0, word)
    local params = vim.tbl_extend("error", vim.lsp.util.make_position_params(0, "utf-16"), extra or {})
    local replies, failure = vim.lsp.buf_request_sync(0, "textDocument/" .. method, params, PATIENCE_MS)
    local _, reply = next(replies or {})
    return assert(reply and reply.result, method .. " gave " .. vim.inspect(reply or failure))
end

local function run()
    vim.fn.mkdir(folder, "p")
    vim.fn.chdir(folder)
    install_tool()
    local deprecated = {}
    vim.deprecate = function(name) table.insert(deprecated, name) end
    assert(loadstring(SNIPPET))()

    local phyla = open("Expr.k", {
        "%namespace Calc;",
        "Expr: Num(value: int)",
        "  /// The opposite.",
        "  | Neg(operand: Expr);",
    })

    await("the server to start", function() return exit_code() or (clients()[1] or {}).initialized end)
    assert(not exit_code(), "The server exited at once. Is it built?")

    -- Neovim counts bytes and the protocol UTF-16 units, which differ after this comment.
    local comment = "/* 🌳 */ "
    local rules = open("Fold.k", { "%namespace Calc;", comment .. "Neg(Nge(x)) -> <: x>;" })
    await("a diagnostic", function() return #vim.diagnostic.get(rules) > 0 end)
    local fault = vim.diagnostic.get(rules)[1]
    expect("diagnostic", { 1, #comment + 4, "Nge" }, { fault.lnum, fault.col, fault.message:match("Nge") })

    local offers = ask("completion", "Nge")
    local labels = vim.tbl_map(function(item) return item.label end, offers.items or offers)
    expect("completion", { true, true }, { vim.tbl_contains(labels, "Neg"), vim.tbl_contains(labels, "Num") })

    vim.api.nvim_buf_set_lines(rules, 1, 2, true, { comment .. "Neg(Neg(x)) -> <: x>;" })
    await("an unsaved edit to clear the diagnostic", function() return #vim.diagnostic.get(rules) == 0 end)

    expect("hover", "The opposite", ask("hover", "Neg").contents.value:match("The opposite"))

    local target = ask("definition", "Neg")[1]
    expect("definition", { phyla, { line = 3, character = 4 } }, { vim.uri_to_bufnr(target.uri), target.range.start })

    vim.lsp.util.apply_workspace_edit(ask("rename", "Neg", { newName = "Minus" }), "utf-16")
    expect(
        "rename",
        { "  | Minus(operand: Expr);", comment .. "Minus(Minus(x)) -> <: x>;" },
        { lines_of(phyla)[4], lines_of(rules)[2] }
    )

    expect("file type", "termkit", vim.bo.filetype)
    open("Pick.burg", {})
    expect("one server for both languages", { "termkit-selector", 1 }, { vim.bo.filetype, #clients() })
    expect("deprecated calls", {}, deprecated)

    -- In old versions this is a plain function, which would take the client for its argument `force`.
    local client = clients()[1]
    client.stop(vim.fn.has("nvim-0.11") == 1 and client or nil)
    await("the server to exit", exit_code)
    expect("exit code", "0", exit_code())
end

local passed, failure = xpcall(run, debug.traceback)
if not passed then
    io.stderr:write("neovim: ", failure, "\n")
end
vim.cmd(passed and "qall!" or "cquit")
