" Vim syntax file for COOL.
if exists("b:current_syntax")
  finish
endif

syntax match coolType "\<\u\w*"
syntax case ignore
syntax keyword coolConditional if then else fi while loop pool case of esac
syntax keyword coolKeyword class inherits let in new isvoid not
syntax case match
syntax keyword coolKeyword import public private for and or break continue BREAK CONTINUE
syntax match coolConstant "\<\%(t[rR][uU][eE]\|f[aA][lL][sS][eE]\)\>"
syntax keyword coolConstant self TRUE FALSE
syntax match coolNumber "\<\d\+\>"
syntax match coolSpecial "\\\_." contained
syntax region coolString start=+"+ skip=+\\\_.+ end=+"+ end=+$+ contains=coolSpecial
syntax match coolComment "--.*" contains=@Spell
syntax region coolBlockComment start="(\*" end="\*)" contains=coolBlockComment,@Spell
syntax sync fromstart

highlight default link coolType Type
highlight default link coolConditional Conditional
highlight default link coolKeyword Keyword
highlight default link coolConstant Constant
highlight default link coolNumber Number
highlight default link coolSpecial Special
highlight default link coolString String
highlight default link coolComment Comment
highlight default link coolBlockComment Comment

let b:current_syntax = "cool"
