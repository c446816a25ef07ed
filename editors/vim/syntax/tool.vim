" Vim syntax file for Tool.
if exists("b:current_syntax")
  finish
endif

syntax match toolType "\<\u\w*"
syntax keyword toolConditional if else while do return
syntax keyword toolKeyword program object class extends var def new println length main
syntax keyword toolConstant true false this
syntax keyword toolType Int Bool String Unit
syntax match toolNumber "\<\d\+\>"
syntax region toolString start=+"+ end=+"+ end=+$+
syntax match toolComment "//.*" contains=@Spell
syntax region toolComment start="/\*" end="\*/" contains=@Spell
syntax sync fromstart

highlight default link toolType Type
highlight default link toolConditional Conditional
highlight default link toolKeyword Keyword
highlight default link toolConstant Constant
highlight default link toolNumber Number
highlight default link toolString String
highlight default link toolComment Comment

let b:current_syntax = "tool"
