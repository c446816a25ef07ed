// Each node has one form, close to that of a small language with braces. Every operator within
// another is in parentheses, so the text shows the tree's shape with no rules of precedence.
#include "cgen/core/text.h"

#include <fmt/format.h>

#include <algorithm>
#include <span>
#include <unordered_map>
#include <utility>

#include "support/unicode.h"

namespace t2c::core {
namespace {

constexpr size_t kDeepestIndent = 30;  // so that a deep nest does not give quadratic output

std::string in_quotes(std::string_view bytes) {
  std::string text;
  for (char byte : bytes) {
    if (byte == '"' || byte == '\\' || byte == '\n' || byte == '\t') text += '\\';
    text += byte == '\n' ? 'n' : byte == '\t' ? 't' : byte;
  }
  return '"' + printable(text) + '"';
}

bool is_infix(const Expr& expr) {
  const auto* operation = expr.as<Operation>();
  return expr.is<Logical>() || (operation && signature_of(operation->op).is_infix());
}

class FunctionWriter {
 public:
  std::string run(const Function& function) {
    text_ = fmt::format("function {}(", full_name(function));
    std::string_view comma;
    for (const Variable* each : function.parameters) {
      text_ += fmt::format("{}{}: {}", std::exchange(comma, ", "), name(each), name_of(each->type));
    }
    text_ += function.result == &kVoid ? ") " : fmt::format("): {} ", name_of(function.result));
    function.is_dispatcher() ? write_targets(function) : write_in_braces(*function.body);
    return text_ + '\n';
  }

 private:
  // Temporaries are numbered, and a second variable of one name is `name'2`.
  const std::string& name(const Variable* variable) {
    auto [entry, is_new] = names_.try_emplace(variable, variable->name);
    if (!is_new) return entry->second;
    if (variable->is_global()) return entry->second = "@" + entry->second;
    const unsigned number = ++uses_of_name_[variable->name];
    if (variable->name.empty()) return entry->second = fmt::format("%{}", number);
    return number > 1 ? entry->second += fmt::format("'{}", number) : entry->second;
  }

  void new_line() { (text_ += '\n').append(2 * std::min(depth_, kDeepestIndent), ' '); }

  void write_targets(const Function& dispatcher) {
    text_ += "by tag {";
    for (const Target& target : dispatcher.targets) {
      text_ += fmt::format("\n  {}..{}: {}", target.first_tag, target.end_tag - 1,
                           full_name(*target.method));
    }
    text_ += "\n}";
  }

  void write_in_braces(Expr& code) {
    Expr* only = &code;
    const auto* block = code.as<Block>();
    std::span<Expr*> items = block ? std::span<Expr*>(block->items) : std::span(&only, 1);
    text_ += '{';
    ++depth_;
    for (Expr* item : items) {
      new_line();
      write(*item);
    }
    --depth_;
    if (!items.empty()) new_line();
    text_ += '}';
  }

  void write(Expr& expr) {
    expr.visit([this](auto& node) { write_node(node); });
  }

  void write_operand(Expr& expr) {
    const bool needs_parentheses = is_infix(expr) || expr.is<If>();
    if (needs_parentheses) text_ += '(';
    write(expr);
    if (needs_parentheses) text_ += ')';
  }

  void write_infix(Expr& left, std::string_view sign, Expr& right) {
    write_operand(left);
    text_ += fmt::format(" {} ", sign);
    write_operand(right);
  }

  void write_call(std::string_view callee, const Strict& node) {
    (text_ += callee) += '(';
    std::string_view comma;
    for (Expr* operand : node.operands) {
      text_ += std::exchange(comma, ", ");
      write(*operand);
    }
    text_ += ')';
  }

  void write_value(const Strict& store) {
    text_ += " = ";
    write(*store.operands.back());
  }

  void write_field(const Strict& node, const Field* field) {
    write_operand(*node.operands[0]);
    (text_ += '.') += field->name;
  }

  void write_node(const Constant& constant) {
    if (constant.type == &kInt) {
      text_ += std::to_string(constant.value);
    } else {
      text_ += constant.type != &kBool ? "null" : constant.value != 0 ? "true" : "false";
    }
  }

  void write_node(const Text& text) { text_ += in_quotes(text.bytes); }
  void write_node(const Read& read) { text_ += name(read.variable); }
  void write_node(const GetField& get) { write_field(get, get.field); }
  void write_node(Block& block) { write_in_braces(block); }

  void write_node(const Operation& operation) {
    const std::string_view word = signature_of(operation.op).name;
    List<Expr*> operands = operation.operands;
    if (is_infix(operation)) return write_infix(*operands[0], word, *operands[1]);
    if (operation.callee) return write_call("c " + operation.callee->name, operation);
    if (operation.op == Op::kCast || operation.op == Op::kNewArray ||
        operation.op == Op::kOnlyObject) {
      return write_call(fmt::format("{} {}", word, name_of(operation.type)), operation);
    }
    if (operation.op != Op::kElement && operation.op != Op::kSetElement) {
      return write_call(word, operation);
    }
    write_operand(*operands[0]);
    text_ += '[';
    write(*operands[1]);
    text_ += ']';
    if (operation.op == Op::kSetElement) write_value(operation);
  }

  void write_node(const Declare& declare) {
    text_ += fmt::format("var {}: {}", name(declare.variable), name_of(declare.variable->type));
    write_value(declare);
  }

  void write_node(const Assign& assign) {
    text_ += name(assign.variable);
    write_value(assign);
  }

  void write_node(const SetField& set) {
    write_field(set, set.field);
    write_value(set);
  }

  void write_node(const Call& call) {
    if (call.is_virtual) text_ += "virtual ";
    if (call.receiver_is_last) text_ += "receiver_last ";
    write_call(full_name(*call.function), call);
  }

  void write_node(const New& creation) {
    const char* word = creation.is_static ? "static " : creation.on_stack ? "on_stack " : "new ";
    write_call(word + name_of(creation.type), creation);
  }

  void write_node(const IsInstance& test) { write_call("is " + name_of(&test.klass->type), test); }

  void write_node(const Logical& logical) {
    write_infix(*logical.left, logical.is_and ? "&&" : "||", *logical.right);
  }

  void write_node(const If& choice) {
    text_ += "if ";
    write(*choice.condition);
    text_ += ' ';
    write_in_braces(*choice.then);
    if (!choice.otherwise) return;
    text_ += " else ";
    const auto* block = choice.otherwise->as<Block>();
    Expr& rest = block && block->items.size() == 1 ? *block->items[0] : *choice.otherwise;
    rest.is<If>() ? write(rest) : write_in_braces(rest);
  }

  void write_node(const Loop& loop) {
    loops_.push_back(&loop);
    text_ += "while ";
    write(*loop.test);
    text_ += ' ';
    write_in_braces(*loop.body);
    if (loop.step) text_ += " step ";
    if (loop.step) write_in_braces(*loop.step);
    loops_.pop_back();
  }

  // `break 2` leaves two loops.
  void write_node(const Jump& jump) {
    text_ += jump.is_break ? "break" : "continue";
    auto levels = std::find(loops_.rbegin(), loops_.rend(), jump.loop) - loops_.rbegin() + 1;
    if (levels > 1) text_ += fmt::format(" {}", levels);
  }

  void write_node(const Return& exit) {
    text_ += exit.value ? "return " : "return";
    if (exit.value) write(*exit.value);
  }

  std::string text_;
  size_t depth_ = 0;
  std::vector<const Loop*> loops_;
  std::unordered_map<const Variable*, std::string> names_;
  std::unordered_map<std::string_view, unsigned> uses_of_name_;
};

}  // namespace

std::string name_of(const Type* type) {
  constexpr std::string_view kPlain[] = {"Void", "Bool", "Int", "Address", "String"};
  if (type == &kNarrowArray) return "Int8[]";
  if (type->element) return name_of(type->element) + "[]";
  return std::string(type->klass ? type->klass->name : kPlain[type->kind]);
}

std::string full_name(const Function& function) {
  if (!function.owner) return function.name.empty() ? "main" : std::string(function.name);
  return fmt::format("{}.{}{}", function.owner->name, function.name,
                     function.is_dispatcher() ? ".dispatch" : "");
}

std::string data_as_text(const Program& program) {
  std::string text;
  for (const Class* klass : program.classes) {
    text += fmt::format("class {}", klass->name);
    if (klass->parent) text += fmt::format(" extends {}", klass->parent->name);
    text += '\n';
    for (const Field* field : klass->fields) {
      text += fmt::format("  {}: {}\n", field->name, name_of(field->type));
    }
  }
  for (const Variable* global : program.globals) {
    text += fmt::format("var @{}: {}\n", global->name, name_of(global->type));
  }
  return text;
}

std::string function_as_text(const Function& function, std::string_view remarks) {
  return (remarks.empty() ? "\n" : fmt::format("\n// {}\n", remarks)) +
         FunctionWriter().run(function);
}

}  // namespace t2c::core
