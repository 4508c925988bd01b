-- liquid-analyzer for Neovim 0.7 and later. Copy this file to ~/.config/nvim/plugin/.

local config = {
  name = "liquid-analyzer",
  cmd = { "liquid-analyzer", "server" },
  root_dir = vim.fn.getcwd(),
  -- Set this to true if haskell-language-server runs too.
  init_options = { hideHaskellErrors = false },
}

local client_id
vim.api.nvim_create_autocmd("FileType", {
  pattern = { "haskell", "lhaskell" },
  callback = function()
    if vim.lsp.start then
      vim.lsp.start(config)
      return
    end
    -- Neovim 0.7 has no vim.lsp.start.
    if not (client_id and vim.lsp.get_client_by_id(client_id)) then
      client_id = vim.lsp.start_client(config)
    end
    if client_id then
      vim.lsp.buf_attach_client(0, client_id)
    end
  end,
})
