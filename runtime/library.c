/* The whole runtime as one translation unit, for --runtime=external. It is built once for each
 * collector. cgen/print/runtime.cpp copies the same files, in the same order. */
#define RT_LIBRARY

#include "ports/host/features.h"
#include "runtime.h"
#include "port.h"
#include "collectors/collector.h"

/* NOLINTBEGIN(bugprone-suspicious-include) */
#include "ports/host/streams.c"
#include "ports/host/limits.c"
#include "format.c"
#include "output.c"
#include "memory.c"
#include "text.c"
#include "input.c"
#if defined(RT_BOEHM)
#include "collectors/boehm.c"
#elif defined(RT_NO_COLLECTOR)
#include "collectors/none.c"
#else
#include "collectors/marks.c"
#include "collectors/move.c"
#include "collectors/trace.c"
#include "collectors/builtin.c"
#endif
/* NOLINTEND(bugprone-suspicious-include) */
