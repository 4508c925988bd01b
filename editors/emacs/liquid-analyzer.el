;;; liquid-analyzer.el --- Verify Liquid Haskell through Eglot  -*- lexical-binding: t -*-

;;; Commentary:

;; Load this file from your init file.  It needs haskell-mode, and Eglot, which is part of Emacs 29.
;; Eglot runs one server for a buffer, so this one takes the place of haskell-language-server.

;;; Code:

(defvar eglot-server-programs)

(with-eval-after-load 'eglot
  (add-to-list 'eglot-server-programs
               '((haskell-mode haskell-literate-mode) . ("liquid-analyzer" "server"))))

(add-hook 'haskell-mode-hook #'eglot-ensure)

(provide 'liquid-analyzer)
;;; liquid-analyzer.el ends here
