// Keeps an array of flags or marks in bytes: four times as many fit in the cache, and in a vector.
//
// A graph has a node for each variable, field, result and expression that is an integer or an array
// of them, and an edge wherever a value flows. Between arrays the edges go both ways, since all who
// share an array must agree on its type. Whatever can be reached from a sum, or from a large
// constant, is wide. The other arrays are narrowed, if a loop uses them.
#include <unordered_map>
#include <unordered_set>

#include "cgen/analysis/shapes.h"
#include "cgen/opt/passes.h"

namespace t2c::core {
namespace {

bool is_int_array(const Type* type) { return type->element == &kInt; }

class Graph {
 public:
  using Node = const void*;
  using Nodes = std::unordered_set<Node>;

  void link(Node from, Node to) { edges_[from].push_back(to); }

  Nodes reached_from(Node start) {
    Nodes reached = {start};
    for (std::vector<Node> waiting = {start}; !waiting.empty();) {
      const Node node = waiting.back();
      waiting.pop_back();
      for (Node next : edges_[node]) {
        if (reached.insert(next).second) waiting.push_back(next);
      }
    }
    return reached;
  }

 private:
  std::unordered_map<Node, std::vector<Node>> edges_;
};

class Narrower {
 public:
  void add(Function& function, bool is_repeated) {
    function_ = &function;
    for (const Target& target : function.targets) {
      flow(target.method, &function, function.result);
      for (size_t i = 0; i < function.parameters.size(); ++i)
        flow(function.parameters[i], target.method->parameters[i], function.parameters[i]->type);
    }
    note(&function, function.result);
    for (Variable* parameter : function.parameters) note(parameter, parameter->type);
    if (function.is_dispatcher()) return;
    flow(*function.body, &function);
    walk(*function.body, is_repeated);
  }

  // True if there was any to narrow.
  bool narrow() {
    const Graph::Nodes wide = values_.reached_from(kSource), used = arrays_.reached_from(kSource);
    bool has_narrowed = false;
    for (auto [node, type] : types_) {
      if (wide.contains(node) || !used.contains(node)) continue;
      *type = &kNarrowArray;
      has_narrowed = true;
    }
    return has_narrowed;
  }

 private:
  static constexpr Graph::Node kSource = nullptr;  // of wide values, or of uses in a loop

  void note(Graph::Node node, const Type*& type) {
    if (is_int_array(type)) types_[node] = &type;
  }

  void flow(Graph::Node from, Graph::Node to, const Type* type) {
    if (type == &kInt || is_int_array(type)) values_.link(from, to);
    if (!is_int_array(type)) return;
    values_.link(to, from);
    arrays_.link(from, to);
    arrays_.link(to, from);
  }

  void flow(const Expr& from, Graph::Node to) { flow(&from, to, from.type); }
  void make_wide(const Expr& expr) { values_.link(kSource, &expr); }

  void walk(Expr& expr, bool is_in_loop) {
    for_each_child(expr, [&](Expr* child) { walk(*child, is_in_loop || expr.is<Loop>()); });
    note(&expr, expr.type);
    if (Variable* variable = variable_set_by(expr)) note(variable, variable->type);
    if (const Operation* element = as_element(&expr); element && is_in_loop)
      arrays_.link(kSource, element->operands[0]);
    expr.visit([this](auto& node) { connect(node); });
  }

  void connect(Expr&) {}
  void connect(Declare& node) { flow(*node.operands[0], node.variable); }
  void connect(Assign& node) { flow(*node.operands[0], node.variable); }
  void connect(SetField& node) { connect_field(*node.operands[1], *node.field); }

  void connect(Constant& node) {
    if (node.value < INT8_MIN || node.value > INT8_MAX) make_wide(node);
  }

  void connect(Read& node) {
    note(node.variable, node.variable->type);
    flow(node.variable, &node, node.type);
  }

  void connect(GetField& node) {
    note(node.field, node.field->type);
    flow(node.field, &node, node.type);
  }

  void connect_field(const Expr& value, Field& field) {
    note(&field, field.type);
    flow(value, &field);
  }

  void connect(New& node) {
    for (size_t i = 0; i < node.operands.size(); ++i)
      connect_field(*node.operands[i], *node.type->klass->fields[i]);
  }

  void connect(Call& node) {
    for (size_t i = 0; i < node.operands.size(); ++i)
      flow(*node.operands[i], node.function->parameters[i]);
    flow(node.function, &node, node.type);
  }

  void connect(Block& node) {
    if (node.type != &kVoid) flow(*node.items.back(), &node);
  }

  void connect(If& node) {
    for (const Expr* branch : {node.then, node.otherwise}) {
      if (node.type != &kVoid) flow(*branch, &node);
    }
  }

  void connect(Return& node) {
    if (node.value) flow(*node.value, function_);
  }

  void connect(Operation& node) {
    List<Expr*> operands = node.operands;
    switch (node.op) {
      case Op::kSetElement: return store(*operands[2], *operands[0]);
      case Op::kNewArray: return operands.size() > 1 ? store(*operands[1], node) : void();
      case Op::kElement:
        return node.type == &kInt ? values_.link(operands[0], &node) : make_wide(node);
      case Op::kChoose:
      case Op::kLeast:
      case Op::kGreatest:
        for (const Expr* operand : operands) flow(*operand, &node);
        return;
      case Op::kCast: return operands[0]->type == &kBool ? void() : make_wide(node);
      default: return make_wide(node);
    }
  }

  // The rows of an array of arrays all have one type, which is left as it is.
  void store(const Expr& value, const Expr& array) {
    if (value.type == &kInt) values_.link(&value, &array);
    if (is_int_array(value.type)) make_wide(value);
  }

  Graph values_;
  Graph arrays_;                                         // only the edges between arrays
  std::unordered_map<Graph::Node, const Type**> types_;  // of the nodes that are arrays
  Function* function_ = nullptr;
};

}  // namespace

void narrow_arrays(Context& context) {
  // C, a debugger and a limit on the heap all count on four bytes for an element.
  const Program& program = context.program;
  if (program.c || program.is_library() || context.settings.line_directives ||
      context.settings.heap_limit != 0 || !program.array_types.contains(&kInt))
    return;
  if (context.calls.is_large(program)) return;
  Narrower narrower;
  for (Function* function : program.functions)
    narrower.add(*function, context.advice[function].is_repeated);
  context.has_narrow_arrays = narrower.narrow();
}

}  // namespace t2c::core
