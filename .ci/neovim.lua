-- Drives the built language server with Neovim's own client. Run it from the repository's root:
--     nvim --headless --clean -n -c "luafile .ci/neovim.lua"
-- luacheck: globals vim

local PATIENCE_MS = 120000
local TOOL = vim.fn.fnamemodify("tool/TermKit.Tool/bin/Debug/net10.0/dotnet-termkit.dll", ":p")

-- The client and the server must agree on how to escape a blank and an accent. Neovim deletes the folder on exit.
local folder = vim.fn.tempname() .. "/café specs"
local client

local function await(what, condition)
    assert(vim.wait(PATIENCE_MS, condition, 50), "Timed out waiting for " .. what)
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
    vim.bo.filetype = "termkit"
    vim.lsp.buf_attach_client(0, client.id)
    return vim.api.nvim_get_current_buf()
end

local function lines_of(buffer)
    return vim.api.nvim_buf_get_lines(buffer, 0, -1, true)
end

--- Sends a request with the cursor on the first `word` of the current buffer.
local function ask(method, word, extra)
    vim.fn.cursor(1, 1)
    assert(vim.fn.search(word, "c") > 0, word)
    local params = vim.tbl_extend("error", vim.lsp.util.make_position_params(), extra or {})
    local reply, failure = client.request_sync("textDocument/" .. method, params, PATIENCE_MS, 0)
    return assert(reply and reply.result, method .. " gave " .. vim.inspect(reply or failure))
end

local function run()
    vim.fn.mkdir(folder, "p")
    local exit_code
    client = vim.lsp.get_client_by_id(vim.lsp.start_client({
        cmd = { "dotnet", TOOL, "lsp" },
        root_dir = folder,
        on_exit = function(code) exit_code = code end,
    }))
    await("the server to start", function() return client.initialized or exit_code ~= nil end)
    assert(client.initialized, "The server exited at once. Is it built?")

    local phyla = open("Expr.k", {
        "%namespace Calc;",
        "Expr: Num(value: int)",
        "  /// The opposite.",
        "  | Neg(operand: Expr);",
    })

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

    vim.lsp.util.apply_workspace_edit(ask("rename", "Neg", { newName = "Minus" }), client.offset_encoding)
    expect(
        "rename",
        { "  | Minus(operand: Expr);", comment .. "Minus(Minus(x)) -> <: x>;" },
        { lines_of(phyla)[4], lines_of(rules)[2] }
    )

    client.stop()
    await("the server to exit", function() return exit_code ~= nil end)
    expect("exit code", 0, exit_code)
end

local passed, failure = xpcall(run, debug.traceback)
if not passed then
    io.stderr:write("neovim: ", failure, "\n")
end
vim.cmd(passed and "qall!" or "cquit")
