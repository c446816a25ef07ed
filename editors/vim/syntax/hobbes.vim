" Vim syntax file for Hobbes.
if exists("b:current_syntax")
  finish
endif

syntax keyword hobbesConditional if then else endif while for to do done break
syntax keyword hobbesKeyword let in end var function type array of new
syntax keyword hobbesConstant nil
syntax keyword hobbesType int string
syntax match hobbesNumber "\<\d\+\>"
syntax match hobbesSpecial "\\\_." contained
syntax region hobbesString start=+"+ skip=+\\\_.+ end=+"+ contains=hobbesSpecial
syntax region hobbesComment start="/\*" end="\*/" contains=@Spell
syntax sync fromstart

highlight default link hobbesConditional Conditional
highlight default link hobbesKeyword Keyword
highlight default link hobbesConstant Constant
highlight default link hobbesType Type
highlight default link hobbesNumber Number
highlight default link hobbesSpecial Special
highlight default link hobbesString String
highlight default link hobbesComment Comment

let b:current_syntax = "hobbes"
