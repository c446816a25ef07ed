// A dispatcher looks at its receiver's tag and calls the right method directly. It searches the
// ranges of tags by halves, unless there are many and all are short: then it is a `switch`. For a
// few, comparisons are faster than a jump through a table.
#include <fmt/format.h>

#include <span>

#include "cgen/print/functions.h"

namespace t2c::core {
namespace {

constexpr size_t kMostTagsForEachTarget = 4;

class DispatcherPrinter {
 public:
  DispatcherPrinter(const Function& dispatcher, Writer& out, Data& data)
      : dispatcher_(dispatcher), out_(out), data_(data) {}

  void run() {
    out_.come_from(dispatcher_.span);
    parameters_ = print_signature(dispatcher_, out_.begin(), data_, names_);
    (out_ << " {").end();
    out_.indent();
    const std::vector<Target>& targets = dispatcher_.targets;
    if (targets.empty()) {
      out_.line("/* No object has this method, so the receiver was null. */");
      if (dispatcher_.result != &kVoid) out_.line("return 0;");
    } else if (suits_switch()) {
      print_switch();
    } else {
      print_search(targets);
    }
    out_.outdent();
    out_.line("}");
    out_.come_from_nowhere();
  }

 private:
  bool suits_switch() const {
    const std::vector<Target>& targets = dispatcher_.targets;
    size_t tags = targets.back().end_tag - targets[0].first_tag;
    return !data_.context().advice[&dispatcher_].is_small && targets.size() > 2 &&
           tags <= kMostTagsForEachTarget * targets.size();
  }

  std::string call_of(const Function* method) {
    const Type* receiver = method->parameters[0]->type;
    std::string call = fmt::format("{}(", data_.function(method));
    if (!data_.same_in_c(receiver, dispatcher_.parameters[0]->type)) {
      call += fmt::format("({})", data_.cast_to(receiver));
    }
    for (size_t i = 0; i < parameters_.size(); ++i) (call += i > 0 ? ", " : "") += parameters_[i];
    return call + ")";
  }

  // The parameters that the method wants kept from the collector, and our callers do not keep.
  std::vector<std::string_view> roots_for(const Function* method) const {
    const auto& roots = data_.context().roots;
    std::vector<std::string_view> names;
    for (size_t i = 0; i < parameters_.size(); ++i) {
      if (roots[method].is_kept_by_callers(i) && !roots[&dispatcher_].is_kept_by_callers(i)) {
        names.push_back(parameters_[i]);
      }
    }
    return names;
  }

  void print_call(const Function* method) {
    const std::vector<std::string_view> roots = roots_for(method);
    if (!roots.empty()) out_.line("RT_ROOTS(", std::ssize(roots), ");");
    for (int64_t i = 0; i < std::ssize(roots); ++i) out_.line("RT_KEEP(", i, ", ", roots[i], ");");
    if (dispatcher_.result == &kVoid) {
      out_.line(call_of(method), ";");
      if (!roots.empty()) out_.line("RT_DROP_ROOTS();");
      if (out_.depth() > 1) out_.line("return;");  // the last call needs none
    } else if (roots.empty()) {
      out_.line("return ", call_of(method), ";");
    } else {
      const size_t mark = names_.mark();
      const std::string_view result = names_.take("result");
      out_.line(data_.type(dispatcher_.result), result, " = ", call_of(method), ";");
      out_.line("RT_DROP_ROOTS();");
      out_.line("return ", result, ";");
      names_.release(mark);
    }
  }

  void print_switch() {
    out_.line("switch (rt_tag_of(", parameters_[0], ")) {");
    out_.indent();
    for (const Target& target : dispatcher_.targets) {
      const bool is_last = &target == &dispatcher_.targets.back();
      for (uint32_t tag = target.first_tag; !is_last && tag + 1 < target.end_tag; ++tag) {
        out_.line("case ", data_.tag(tag), ":");
      }
      const std::string_view brace = roots_for(target.method).empty() ? "" : " {";
      is_last ? out_.line("default:", brace)
              : out_.line("case ", data_.tag(target.end_tag - 1), ":", brace);
      out_.indent();
      print_call(target.method);
      out_.outdent();
      if (!brace.empty()) out_.line("}");
    }
    out_.outdent();
    out_.line("}");
  }

  void print_search(std::span<const Target> targets) {
    if (targets.size() == 1) return print_call(targets[0].method);
    size_t half = targets.size() / 2;
    const uint32_t last = targets[half].first_tag - 1;
    const std::string_view test = targets[0].first_tag == last ? ") == " : ") <= ";
    out_.line("if (rt_tag_of(", parameters_[0], test, data_.tag(last), ") {");
    out_.indent();
    print_search(targets.first(half));
    out_.outdent();
    out_.line("}");
    print_search(targets.subspan(half));
  }

  const Function& dispatcher_;
  Writer& out_;
  Data& data_;
  NameScope names_{NameScope::kInner};
  std::vector<std::string_view> parameters_;
};

}  // namespace

void define_dispatcher(const Function& dispatcher, Writer& out, Data& data) {
  // A debugger must be shown some line, and that of a method of this name is the nearest.
  if (data.settings().line_directives && !dispatcher.targets.empty()) {
    out.come_from(dispatcher.targets[0].method->span);
  }
  DispatcherPrinter(dispatcher, out, data).run();
  out.come_from_nowhere();
}

}  // namespace t2c::core
