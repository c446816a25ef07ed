" Vim syntax file for Woolite.
if exists("b:current_syntax")
  finish
endif

syntax match wooliteType "\<\u\w*"
syntax keyword wooliteConditional if else while for return
syntax keyword wooliteKeyword class extends new length
syntax keyword wooliteConstant null this super
syntax keyword wooliteType int void
syntax match wooliteNumber "\<\d\+\>"
syntax match wooliteSpecial "\\\_." contained
syntax region wooliteString start=+"+ skip=+\\\_.+ end=+"+ end=+$+ contains=wooliteSpecial
syntax region wooliteString start=+'+ skip=+\\\_.+ end=+'+ end=+$+ contains=wooliteSpecial
syntax match wooliteComment "//.*" contains=@Spell
syntax sync fromstart

highlight default link wooliteType Type
highlight default link wooliteConditional Conditional
highlight default link wooliteKeyword Keyword
highlight default link wooliteConstant Constant
highlight default link wooliteNumber Number
highlight default link wooliteSpecial Special
highlight default link wooliteString String
highlight default link wooliteComment Comment

let b:current_syntax = "woolite"
