-- Drives the server from headless Neovim, through the set-up in editors/neovim. It runs from the repository's root,
-- with liquid-analyzer on PATH.

local limit = 120 * 1000

local function expect(text, wanted)
  assert(text:find(wanted, 1, true), ("expected %q in %q"):format(wanted, text))
end

local function wait_for(what, condition)
  assert(vim.wait(limit, condition, 50), "gave up waiting for " .. what)
end

local function move_to(text)
  vim.fn.cursor(1, 1)
  assert(vim.fn.search("\\V" .. text) > 0, "not in the file: " .. text)
end

local function hover_text()
  local position = vim.lsp.util.make_position_params(0, "utf-16")
  local _, reply = next(vim.lsp.buf_request_sync(0, "textDocument/hover", position, limit))
  return reply.result and reply.result.contents.value or ""
end

local function error_with_counterexample()
  wait_for("a diagnostic", function()
    return #vim.diagnostic.get(0) > 0
  end)
  local errors = vim.diagnostic.get(0, { severity = vim.diagnostic.severity.ERROR })
  assert(#errors == 1, vim.inspect(errors))
  local line = vim.fn.getline(errors[1].lnum + 1)
  assert(line:sub(errors[1].col + 1, errors[1].end_col) == "n `div` 2", vim.inspect(errors))
  expect(errors[1].message, "v < n")
  expect(errors[1].message, "n = 0")
end

local function hover_with_inferred_refinement()
  move_to("rest = pop s")
  -- A hover leaves out what the solver has not yet inferred.
  local deadline = os.time() + limit / 1000
  while not hover_text():find("depth", 1, true) and os.time() < deadline do
    vim.wait(200)
  end
  expect(hover_text(), "depth s - 1")
end

local function definition_of_measure_in_another_module()
  move_to("depth s >= 2")
  vim.lsp.buf.definition()
  wait_for("Stack.hs", function()
    return vim.fn.expand("%:t") == "Stack.hs"
  end)
  assert(vim.fn.expand("<cword>") == "depth", vim.fn.getline("."))
end

local function run()
  vim.cmd("filetype on")
  dofile("editors/neovim/liquid-analyzer.lua")
  vim.cmd("edit tests/editors/project/Machine.hs")
  error_with_counterexample()
  hover_with_inferred_refinement()
  definition_of_measure_in_another_module()
end

local passed, reason = xpcall(run, debug.traceback)
io.stdout:write(passed and "Neovim: diagnostics, hover and definition passed\n" or reason .. "\n")
vim.cmd(passed and "qall!" or "cquit!")
