// A call of a C function, for all four lowerings.
#pragma once

#include "cgen/core/builder.h"

namespace t2c {

struct CCall {
  const CFunction& function;
  core::Exprs arguments;

  // The language's type for the result. If C gives nothing and this is not kVoid, the call gives
  // its receiver.
  const core::Type* result;

  core::Expr* receiver = nullptr;  // C never sees it, but it must not be null
  bool receiver_is_last = false;   // to be evaluated
  bool has_null_strings = true;    // if not, a null from C is the empty string
};

core::Expr* call_c(CCall call, core::Function* caller, core::Builder at);

}  // namespace t2c
