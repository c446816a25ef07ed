/* All that a compiled program may use. The compiler copies what it needs of these headers before
 * the program and of the .c files after it, so no system header can disturb the program's names.
 * It copies by paragraph: one that defines an rt_ name is kept only if that name is used.
 *
 * With --runtime=external the program includes this file instead, having defined RT_BOEHM or
 * RT_NO_COLLECTOR unless it uses the built-in collector. */
#ifndef TOOL2C_RUNTIME_H
#define TOOL2C_RUNTIME_H

#include "switches.h"
#include "marks.h"
#include "base.h"
#include "tuning.h"
#include "objects.h"
#include "arithmetic.h"
#include "checks.h"
#include "calls.h"
#if defined(RT_BOEHM)
#include "collectors/boehm.h"
#include "collectors/no_roots.h"
#elif defined(RT_NO_COLLECTOR)
#include "collectors/bump.h"
#include "collectors/no_roots.h"
#else
#include "collectors/bump.h"
#include "collectors/roots.h"
#endif
#include "memory.h"
#include "text.h"
#include "io.h"
#include "digits.h"
#include "chains.h"
#include "drafts.h"
#include "foreign.h"
#include "program.h"

#endif
