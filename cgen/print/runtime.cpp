// The files of runtime/ are compiled into the compiler. They are listed here in the order in which
// they depend on each other, as in runtime/runtime.h and runtime/library.c.
#include "cgen/print/runtime.h"

#include <algorithm>

#include "cgen/print/portability.h"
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
      return {"RT_BOEHM",
              {"collectors/boehm.h", "collectors/no_roots.h"},
              {"collectors/boehm.c", "collectors/boehm_rounds.c"}};
    case Collector::kNone:
      return {
          "RT_NO_COLLECTOR", {"collectors/bump.h", "collectors/no_roots.h"}, {"collectors/none.c"}};
    case Collector::kBuiltin: break;
  }
  return {"",
          {"collectors/bump.h", "collectors/roots.h"},
          {"collectors/generational/marks.c", "collectors/generational/move.c",
           "collectors/generational/trace.c", "collectors/generational/allocate.c",
           "collectors/generational/rounds.c"}};
}

using Paths = std::vector<std::string_view>;

struct Files {
  Paths headers, sources;
};

Paths joined(std::initializer_list<Paths> lists) {
  Paths all;
  for (const Paths& list : lists) all.insert(all.end(), list.begin(), list.end());
  return all;
}

Paths host_port(const Switches& switches) {
  if (switches.is_on("RT_WITH_EXPORTS")) return {"ports/host/guest.c", "ports/host/heap.c"};
  if (!switches.is_on("RT_WITH_BUFFER"))
    return {"ports/host/streams.c", "ports/host/heap.c", "ports/host/stack.c", "ports/host/main.c"};
  return {"ports/host/streams.c", "ports/host/buffer.c", "ports/host/heap.c", "ports/host/stack.c",
          "ports/host/main.c"};
}

Files host_files(const Settings& settings, const Switches& switches) {
  const CollectorFiles collector = files_of(settings);
  return {joined({{"ports/host/features.h", "base.h", "tuning.h"},
                  {"objects.h", "arithmetic.h", "checks.h", "calls.h"},
                  collector.headers,
                  {"memory.h", "text.h", "io.h", "foreign.h"}}),
          joined({host_port(switches),
                  {"digits.h", "format.c", "calls.c", "output.c", "collectors/collector.h"},
                  collector.sources,
                  {"memory.c", "text.c", "chains.h", "concat.c", "drafts.h", "drafts.c"},
                  {"input.c", "foreign.c", "exports.c"}})};
}

// A board has its own version, in small/, of whatever a host has tuned for speed.
Files board_files(const Settings& settings) {
  const bool collects = settings.collector == Collector::kBuiltin;
  return {
      joined({{"small/avr.h", "marks.h", "base.h", "small/tuning.h"},
              {"objects.h", "arithmetic.h", "checks.h"},
              {collects ? "collectors/roots.h" : "collectors/no_roots.h"},
              {"small/memory.h", "text.h", "io.h", "small/io.h", "foreign.h", "board/calls.h"}}),
      joined({{"collectors/collector.h", "ports/freestanding/guest.c"},
              {"ports/freestanding/streams.c", "small/output.c", "small/errors.c"},
              {"small/memory.c", "ports/freestanding/limits.c", "text.c", "small/concat.c"},
              {"input.c", "foreign.c", "exports.c", "board/calls.c"},
              {collects ? "small/collector.c" : "small/no_collector.c", "small/restart.c"}})};
}

}  // namespace

bool is_runtime_macro(std::string_view name) {
  if (!name.starts_with("rt_")) return name.starts_with("RT_");
  const std::string definition = "#define " + std::string(name) + '(';
  return std::ranges::any_of(runtime_files().files, [&](const EmbeddedFile& each) {
    return each.text.find(definition) != std::string_view::npos;
  });
}

Runtime::Runtime(const Context& context, const Client& client)
    : settings_(context.settings),
      null_word_(context.program.null_word),
      is_hot_(context.repeats_work_on_bytes) {
  is_tuned_ = client.is_modest;
  if (settings_.external_runtime) return;
  const Switches switches(context, client.is_modest);
  const bool is_library = context.program.is_library();
  const Files files =
      settings_.freestanding ? board_files(settings_) : host_files(settings_, switches);
  is_tuned_ = switches.is_on("RT_WITH_TUNING");

  // On a host, what the program itself does not use waits until after it.
  headers_ = add_files(files.headers, switches);
  add_files({"program.h"}, switches);  // never printed: it only tells which tables are needed
  if (settings_.freestanding) sources_ = add_files(files.sources, switches);
  excerpt_.need_names_in("RT_FATAL RT_POSIX RT_OPTIMISED_BY_PRAGMA");
  for (std::string_view text : client.program) excerpt_.need_names_in(text);
  if (!settings_.freestanding) {
    early_ = take_text_of(headers_);
    sources_ = add_files(files.sources, switches);
    excerpt_.need_names_again_in(early_);
  }
  if (!is_library) excerpt_.need_names_in(settings_.freestanding ? "tool2c_main" : "main");
  for (std::string_view text : client.after_runtime) excerpt_.need_names_in(text);
  if (settings_.freestanding) early_ = take_text_of(headers_);
}

std::vector<size_t> Runtime::add_files(const std::vector<std::string_view>& paths,
                                       const Switches& switches) {
  std::vector<size_t> files;
  for (std::string_view path : paths) {
    std::string text = switches.settle(runtime_files().text_of(path));
    texts_.push_back(settings_.freestanding ? plain_for_board(std::move(text))
                                            : plain_for_host(std::move(text), path, null_word_));
    files.push_back(excerpt_.add_file(texts_.back()));
  }
  return files;
}

bool Runtime::needs(std::string_view name) const {
  if (!settings_.external_runtime) return excerpt_.needs(name);
  if (name == "rt_layouts" || name == "rt_clear_globals") return false;  // only boards have these
  return name != "rt_mark_globals" || settings_.collector == Collector::kBuiltin;
}

std::string Runtime::declarations() const {
  if (!settings_.external_runtime) return early_;
  const std::string tuning = is_tuned_ ? "\n#define RT_MODEST\n" : "";
  std::string macro(files_of(settings_).macro);
  return tuning + (macro.empty() ? "" : "\n#define " + macro) + "\n#include <tool2c/runtime.h>\n";
}

std::string Runtime::definitions(std::string_view tables) {
  excerpt_.drop_needless_prototypes(tables);
  std::string text;
  if (is_tuned_ && !is_hot_ && !settings_.external_runtime)
    (text += '\n') += runtime_files().text_of("ports/host/milder.c");
  (text += take_text_of(headers_)) += tables;
  if (settings_.freestanding)
    (text += '\n') += runtime_files().text_of("ports/freestanding/tool2c_port.h");
  return text + take_text_of(sources_);
}

std::string Runtime::take_text_of(const std::vector<size_t>& files) {
  std::string text;
  for (size_t file : files) text += excerpt_.take_text_of(file);
  return text;
}

}  // namespace core
}  // namespace t2c
