// The core tree nests statements in expressions, and JavaScript cannot. So every node becomes
// statements that leave its value in a temporary, as on a stack machine: a node has a slot, and its
// operands take that slot and the next ones. The browser's own compiler removes the copies.
#include "teach/playground/engine/javascript.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <functional>
#include <map>
#include <set>
#include <utility>

#include "teach/playground/engine/javascript_operations.h"
#include "teach/playground/engine/pauses.h"

namespace t2c::core {
namespace {

constexpr int kDeepestBraces = 50;
constexpr const char* kNoValue = "undefined";

// Things that are known by a number, in the order in which they were first met.
template <class Key>
class Numbering {
 public:
  size_t of(const Key& key) {
    const auto [entry, is_new] = numbers_.emplace(key, keys_.size());
    if (is_new) keys_.push_back(key);
    return entry->second;
  }
  const std::vector<Key>& keys() const { return keys_; }

 private:
  std::map<Key, size_t> numbers_;
  std::vector<Key> keys_;
};

struct Shared {
  Pauses pauses;
  Numbering<const Class*> classes = {};
  Numbering<std::string_view> texts = {};
  Numbering<uint32_t> sites = {};  // by offset in the sources

  std::string name_of(const Class* klass) { return fmt::format("C{}", classes.of(klass)); }
};

std::string name_of(const Variable* variable) {
  return fmt::format("{}{}", variable->is_global() ? 'g' : 'v', variable->id);
}

bool is_leaf(const Expr* expr) {
  return expr->is<Constant>() || expr->is<Text>() || expr->is<Read>();
}

class FunctionPrinter {
 public:
  FunctionPrinter(Shared& shared, const Function& function)
      : shared_(shared), function_(function) {}

  std::string run() {
    const bool is_generator = shared_.pauses.is_generator(function_);
    if (is_generator) add("if (rt.isTooDeep) rt.fail({}, 'stack overflow');", site(function_.span));
    add("return {};", value(*function_.body, 0));
    std::vector<std::string> parameters;
    for (const Variable* parameter : function_.parameters) {
      parameters.push_back(name_of(parameter));
      locals_.erase(parameters.back());
    }
    return fmt::format("function{} f{}({}) {{\nlet {};\n{}}}\n", is_generator ? "*" : "",
                       function_.id, fmt::join(parameters, ", "), fmt::join(locals_, ", "), text_);
  }

 private:
  template <class... Values>
  void add(fmt::format_string<Values...> format, Values&&... values) {
    if (!flag_.empty()) text_ += fmt::format("if ({}) ", flag_);
    text_ += fmt::format(format, std::forward<Values>(values)...) + "\n";
  }

  std::string site(Span span) { return std::to_string(shared_.sites.of(span.begin)); }

  std::string store(size_t slot, const std::string& value) {
    std::string name = fmt::format("t{}", slot);
    locals_.insert(name);
    if (value != name) add("{} = {};", name, value);
    return name;
  }

  // Adds the statements, and gives a name or a literal for the value.
  std::string value(Expr& expr, size_t slot) {
    return expr.visit([&](auto& node) -> std::string { return print(node, slot); });
  }

  std::vector<std::string> operands_of(Strict& node, size_t slot, size_t first = 0) {
    const size_t count = node.operands.size();
    std::vector<std::string> names(count);
    size_t acting = count;  // operands from here on cannot change a variable
    while (acting > 0 && is_leaf(node.operands[(first + acting - 1) % count])) --acting;
    for (size_t turn = 0; turn < count; ++turn) {
      std::string& name = names[(first + turn) % count];
      name = value(*node.operands[(first + turn) % count], slot + turn);
      if (turn + 1 < acting) name = store(slot + turn, name);
    }
    return names;
  }

  std::string print(Constant& constant, size_t) {
    if (constant.value == 0) return javascript_zero(constant.type);
    return constant.type == &kBool ? "true" : fmt::format("({})", constant.value);
  }

  std::string print(Text& text, size_t) { return fmt::format("s{}", shared_.texts.of(text.bytes)); }
  std::string print(Read& read, size_t) { return name_of(read.variable); }

  std::string print(Operation& operation, size_t slot) {
    return store(slot,
                 javascript_for(operation, operands_of(operation, slot), site(operation.span)));
  }

  std::string print(Declare& declare, size_t slot) { return set(declare, declare.variable, slot); }
  std::string print(Assign& assign, size_t slot) { return set(assign, assign.variable, slot); }

  std::string set(Strict& node, const Variable* variable, size_t slot) {
    if (!variable->is_global()) locals_.insert(name_of(variable));
    add("{} = {};", name_of(variable), value(*node.operands[0], slot));
    return kNoValue;
  }

  std::string print(GetField& get, size_t slot) {
    return store(slot, fmt::format("rt.object({}, {}).p{}", value(*get.operands[0], slot),
                                   site(get.span), get.field->id));
  }

  std::string print(SetField& set, size_t slot) {
    const std::vector<std::string> operands = operands_of(set, slot);
    add("rt.object({}, {}).p{} = {};", operands[0], site(set.span), set.field->id, operands[1]);
    return kNoValue;
  }

  // The runtime takes a generator that is yielded to it as a call, on a stack of its own.
  std::string print(Call& call, size_t slot) {
    const Function& callee = *call.function;
    const std::vector<std::string> operands = operands_of(call, slot, call.receiver_is_last);
    if (callee.owner) add("rt.receiver({}, {});", operands[0], site(call.span));
    const std::string name = call.is_virtual
                                 ? fmt::format("{}.m{}", operands[0], family_of(callee).id)
                                 : fmt::format("f{}", callee.id);
    return store(slot, fmt::format("{}{}({})", shared_.pauses.is_generator(callee) ? "yield " : "",
                                   name, fmt::join(operands, ", ")));
  }

  std::string print(New& creation, size_t slot) {
    const std::vector<std::string> operands = operands_of(creation, slot);
    const Class* klass = creation.type->klass;
    const std::string object =
        store(slot + operands.size(), fmt::format("new {}()", shared_.name_of(klass)));
    for (size_t at = 0; at < operands.size(); ++at) {
      add("{}.p{} = {};", object, klass->fields[at]->id, operands[at]);
    }
    size_t fields = 0;
    for (; klass; klass = klass->parent) fields += klass->fields.size();
    return store(slot, fmt::format("rt.made({}, {}, {})", object, fields, site(creation.span)));
  }

  std::string print(IsInstance& test, size_t slot) {
    return store(slot, fmt::format("{} instanceof {}", value(*test.operands[0], slot),
                                   shared_.name_of(test.klass)));
  }

  std::string print(Block& block, size_t slot) {
    std::string last = kNoValue;
    for (Expr* item : block.items) last = value(*item, slot);
    return last;
  }

  // A browser cannot read braces as deep as a program may have. Past some depth there are none, and
  // each statement tests a flag that says whether its branch was taken.
  void choose(const std::string& test, const std::function<void()>& yes,
              const std::function<void()>& no) {
    if (++depth_ < kDeepestBraces) {
      add("if ({}) {{", test);
      yes();
      add("}} else {{");
      no();
      add("}}");
    } else {
      const std::string outer = std::exchange(flag_, "");
      const std::string flags[] = {fmt::format("yes{}", depth_), fmt::format("no{}", depth_)};
      locals_.insert({flags[0], flags[1]});
      add("{0} = {2} && {3}; {1} = {2} && !{3};", flags[0], flags[1],
          outer.empty() ? "true" : outer, test);
      flag_ = flags[0];
      yes();
      flag_ = flags[1];
      no();
      flag_ = outer;
    }
    --depth_;
  }

  std::string print(If& choice, size_t slot) {
    const auto branch = [&](Expr* code) {
      return store(slot, code ? value(*code, slot) : kNoValue);
    };
    std::string result;
    choose(
        value(*choice.condition, slot), [&] { result = branch(choice.then); },
        [&] { branch(choice.otherwise); });
    return result;
  }

  std::string print(Logical& logical, size_t slot) {
    std::string result = store(slot, value(*logical.left, slot));
    choose(
        logical.is_and ? result : "!" + result, [&] { store(slot, value(*logical.right, slot)); },
        [] {});
    return result;
  }

  // Now and then a loop lets the runtime send the output, and if it allocates, measure the memory.
  std::string print(Loop& loop, size_t slot) {
    const size_t number = loops_.of(&loop);
    add("loop{}: for (;;) {{", number);
    const std::string outer = std::exchange(flag_, "");
    add("if (--rt.fuel < 0) rt.refuel();");
    if (shared_.pauses.allocates(loop)) add("if (rt.wantsPause) yield;");
    add("if (!{}) break;", value(*loop.test, slot));
    add("body{}: {{", number);
    value(*loop.body, slot);
    add("}}");
    if (loop.step) value(*loop.step, slot);
    add("}}");
    flag_ = outer;
    return kNoValue;
  }

  std::string print(Jump& jump, size_t) {
    add("break {}{};", jump.is_break ? "loop" : "body", loops_.of(jump.loop));
    return kNoValue;
  }

  std::string print(Return& exit, size_t slot) {
    add("return {};", exit.value ? value(*exit.value, slot) : kNoValue);
    return kNoValue;
  }

  Shared& shared_;
  const Function& function_;
  Numbering<const Loop*> loops_;
  std::set<std::string> locals_ = {"t0"};
  int depth_ = 0;     // of choices
  std::string flag_;  // that each statement must test, if any
  std::string text_;
};

std::string print_class(Shared& shared, const Class* klass) {
  const std::string name = shared.name_of(klass);
  std::string text = fmt::format("class {} extends {} {{\n", name,
                                 klass->parent ? shared.name_of(klass->parent) : "Object");
  for (const Field* field : klass->fields) {
    text += fmt::format("p{} = {};\n", field->id, javascript_zero(field->type));
  }
  text += "}\n";
  for (const Function* method : klass->methods) {
    text += fmt::format("{}.prototype.m{} = f{};\n", name, family_of(*method).id, method->id);
  }
  return text;
}

size_t ancestors_of(const Class* klass) { return klass ? 1 + ancestors_of(klass->parent) : 0; }

}  // namespace

std::string print_javascript(const Program& program, const Sources& sources) {
  Shared shared = {Pauses(program)};
  std::string text = "'use strict';\n";
  for (const Function* function : program.functions)
    text += FunctionPrinter(shared, *function).run();

  std::multimap<size_t, const Class*> parents_first;
  for (const Class* klass : program.classes) parents_first.emplace(ancestors_of(klass), klass);
  for (const auto& [depth, klass] : parents_first) text += print_class(shared, klass);
  for (const Variable* global : program.globals) {
    text += fmt::format("let {} = {};\n", name_of(global), javascript_zero(global->type));
  }
  for (const std::string_view bytes : shared.texts.keys()) {
    text +=
        fmt::format("const s{} = rt.text({});\n", shared.texts.of(bytes), javascript_string(bytes));
  }
  text += "rt.sites = [\n";
  for (const uint32_t offset : shared.sites.keys()) {
    const auto [file, line, column] = sources.position(offset);
    text += javascript_string(fmt::format("{}:{}:{}", file->name, line, column)) + ",\n";
  }
  return text + fmt::format("];\nrt.nullWord = {};\nreturn (function* () {{ {}f{}(); }})();\n",
                            javascript_string(program.null_word),
                            shared.pauses.is_generator(*program.entry) ? "yield " : "",
                            program.entry->id);
}

}  // namespace t2c::core
