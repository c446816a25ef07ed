// Runs both sides of a short `if`. Each store or assignment picks the new value or the old one:
//
//     if (a[j] < p) { b[k] = a[j]; k++; }     is_taken = a[j] < p;
//                                             b[k] = choose(is_taken, a[j], b[k]);
//                                             k += is_taken;
#pragma once

#include "cgen/analysis/context.h"
#include "cgen/analysis/guesses.h"
#include "cgen/core/builder.h"

namespace t2c::core {

// The statements to put in its place, or none if it must stay.
Exprs run_both_sides(Context& context, Function& function, If& choice, Guesses::FarElement distant);

}  // namespace t2c::core
