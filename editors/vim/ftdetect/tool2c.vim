" `setlocal` rather than `setfiletype`, since Vim has already taken .cl for Lisp.
autocmd BufNewFile,BufRead *.tool setlocal filetype=tool
autocmd BufNewFile,BufRead *.cl setlocal filetype=cool
autocmd BufNewFile,BufRead *.hob setlocal filetype=hobbes
autocmd BufNewFile,BufRead *.wool setlocal filetype=woolite
