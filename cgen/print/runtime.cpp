// The files of runtime/ are compiled into the compiler. They are listed here in the order in which
// they depend on each other, as in runtime/runtime.h and runtime/library.c.
#include "cgen/print/runtime.h"

#include "cgen/print/switches.h"
#include "support/embedded.h"

namespace t2c {

EmbeddedFiles runtime_files();

namespace core {
namespace {

struct CollectorFiles {
  std::string_view macro;  // that chooses it in the installed header
  std::vector<std::string_view> headers;
  std::vector<std::string_view> sources;
};

CollectorFiles files_of(const Settings& settings) {
  switch (settings.collector) {
    case Collector::kBoehm:
      return {"RT_BOEHM", {"collectors/boehm.h", "collectors/no_roots.h"}, {"collectors/boehm.c"}};
    case Collector::kNone:
      return {
          "RT_NO_COLLECTOR", {"collectors/bump.h", "collectors/no_roots.h"}, {"collectors/none.c"}};
    case Collector::kBuiltin: break;
  }
  if (settings.freestanding) {
    return {
        "",
        {"collectors/bump.h", "collectors/roots.h"},
        {"collectors/marks.c", "collectors/move.c", "collectors/trace.c", "collectors/builtin.c"}};
  }
  return {"",
          {"collectors/bump.h", "collectors/roots.h"},
          {"collectors/generational/marks.c", "collectors/generational/move.c",
           "collectors/generational/trace.c", "collectors/generational/allocate.c"}};
}

struct PortFiles {
  std::vector<std::string_view> headers;  // around base.h
  std::vector<std::string_view> sources;
};

PortFiles port_files(const Settings& settings, const Switches& switches) {
  if (settings.freestanding) {
    return {{"ports/freestanding/avr.h", "base.h", "ports/freestanding/small.h"},
            {"ports/freestanding/streams.c", "ports/freestanding/limits.c"}};
  }
  if (switches.is_on("RT_WITH_EXPORTS")) {
    return {{"ports/host/features.h", "base.h", "tuning.h"},
            {"ports/host/guest.c", "ports/host/heap.c"}};
  }
  return {{"ports/host/features.h", "base.h", "tuning.h"},
          {"ports/host/streams.c",
           switches.is_on("RT_WITH_BUFFER") ? "ports/host/buffer.c" : "ports/host/no_buffer.c",
           "ports/host/heap.c", "ports/host/stack.c", "ports/host/main.c"}};
}

}  // namespace

Runtime::Runtime(const Context& context)
    : settings_(context.settings), is_library_(context.program.is_library()) {
  const Settings& settings = context.settings;
  if (settings.external_runtime) return;
  Switches switches(context);
  auto add = [&](std::vector<size_t>& list, const std::vector<std::string_view>& paths) {
    for (std::string_view path : paths) {
      texts_.push_back(switches.settle(runtime_files().text_of(path)));
      list.push_back(excerpt_.add_file(texts_.back()));
    }
  };
  CollectorFiles collector = files_of(settings);
  PortFiles port = port_files(settings, switches);
  add(headers_, port.headers);
  add(headers_, {"objects.h", "arithmetic.h", "checks.h", "calls.h"});
  add(headers_, collector.headers);
  add(headers_, {"memory.h", "text.h", "io.h", "foreign.h"});
  add(sources_, {"port.h", "collectors/collector.h"});
  if (is_library_ && settings.freestanding) add(sources_, {"ports/freestanding/guest.c"});
  add(sources_, port.sources);
  add(sources_, {"format.c", "calls.c", "output.c", "memory.c", "text.c", "input.c", "foreign.c",
                 "exports.c"});
  add(sources_, collector.sources);
}

void Runtime::serve(std::string_view program) {
  if (settings_.external_runtime) return;
  if (!is_library_) excerpt_.need_names_in(settings_.freestanding ? "tool2c_main" : "main");
  if (settings_.optimise) excerpt_.need_names_in("RT_OPTIMISED_BY_PRAGMA");
  excerpt_.need_names_in(program);
}

bool Runtime::needs(std::string_view name) const {
  if (!settings_.external_runtime) return excerpt_.needs(name);
  return name != "rt_mark_globals" || settings_.collector == Collector::kBuiltin;
}

std::string Runtime::declarations() const {
  if (!settings_.external_runtime) return "\n#define RT_COPIED\n" + text_of(headers_);
  std::string macro(files_of(settings_).macro);
  return (macro.empty() ? "" : "\n#define " + macro) + "\n#include <tool2c/runtime.h>\n";
}

std::string Runtime::definitions() const {
  if (!settings_.freestanding) return text_of(sources_);
  return '\n' + std::string(runtime_files().text_of("ports/freestanding/tool2c_port.h")) +
         text_of(sources_);
}

std::string Runtime::text_of(const std::vector<size_t>& files) const {
  std::string text;
  for (size_t file : files) text += excerpt_.text_of(file);
  return text;
}

}  // namespace core
}  // namespace t2c
