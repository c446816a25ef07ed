/* The whole runtime as one translation unit, for --runtime=external. It is built once for each
 * collector. cgen/print/runtime.cpp copies the same files, in the same order. */
#define RT_LIBRARY

#include "ports/host/features.h"
#include "runtime.h"
#include "port.h"

/* NOLINTBEGIN(bugprone-suspicious-include) */
#include "ports/host/streams.c"
#include "ports/host/buffer.c"
#include "ports/host/heap.c"
#include "ports/host/stack.c"
#include "ports/host/main.c"
#include "format.c"
#include "calls.c"
#include "output.c"
#include "collectors/collector.h"
#if defined(RT_BOEHM)
#include "collectors/boehm.c"
#include "collectors/boehm_rounds.c"
#elif defined(RT_NO_COLLECTOR)
#include "collectors/none.c"
#else
#include "collectors/generational/marks.c"
#include "collectors/generational/move.c"
#include "collectors/generational/trace.c"
#include "collectors/generational/allocate.c"
#include "collectors/generational/rounds.c"
#endif
#include "memory.c"
#include "text.c"
#include "concat.c"
#include "drafts.c"
#include "input.c"
#include "foreign.c"
/* NOLINTEND(bugprone-suspicious-include) */
