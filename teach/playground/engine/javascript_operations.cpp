// Most operations are one pattern, in which {0} is the site and {1} the first operand.
#include "teach/playground/engine/javascript_operations.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <stdexcept>

namespace t2c::core {
namespace {

std::string_view pattern_of(Op op) {
  using enum Op;
  switch (wrapping(op)) {
    case kAdd: return "({1} + {2}) | 0";
    case kSubtract: return "({1} - {2}) | 0";
    case kMultiply: return "Math.imul({1}, {2})";
    case kDivide: return "({1} / rt.divisor({2}, {0})) | 0";
    case kRemainder: return "({1} % rt.divisor({2}, {0})) | 0";
    case kNegate: return "-{1} | 0";
    case kEqual: return "{1} === {2}";
    case kNotEqual: return "{1} !== {2}";
    case kLess: return "{1} < {2}";
    case kLessOrEqual: return "{1} <= {2}";
    case kGreater: return "{1} > {2}";
    case kGreaterOrEqual: return "{1} >= {2}";
    case kNot: return "!{1}";
    case kLength: return "rt.array({1}, {0}).length";
    case kElement:
      return "{1} !== null && {2} >>> 0 < {1}.length ? {1}[{2}] : rt.badIndex({1}, {2}, {0})";
    case kSetElement:
      return "{1} !== null && {2} >>> 0 < {1}.length ? {1}[{2}] = {3} : rt.badIndex({1}, {2}, {0})";
    case kCopy: return "rt.copy({1}, {0})";
    case kTextLength: return "{1}.bytes.length";
    case kTextEqual:
      return "{1}.bytes.length === {2}.bytes.length && rt.read({1}) === rt.read({2})";
    case kTextCompare: return "(rt.read({1}) > rt.read({2})) - ({1}.bytes < {2}.bytes)";
    case kSubstring: return "rt.substring({1}, {2}, {3}, {0})";
    case kFirstByte: return "{1}.bytes ? rt.read({1}).charCodeAt(0) : -1";
    case kTextOfByte: return "rt.textOfByte({1}, {0})";
    case kBytesOfText: return "rt.bytesOfText({1}, {0})";
    case kWriteByte: return "rt.output.write(String.fromCharCode({1} & 255))";
    case kFlush:
    case kShareStreams: return "0";
    case kReadByte: return "rt.input.byte()";
    case kReadLine: return "rt.text(rt.input.line())";
    case kReadNumber: return "rt.input.number()";
    case kReadNumberLine: return "rt.input.numberLine()";
    case kExit: return "rt.exit({1})";
    case kCheckReceiver: return "rt.receiver({1}, {0})";
    case kCheckObject: return "rt.object({1}, {0})";
    case kCheckArray: return "rt.array({1}, {0})";
    default: throw std::logic_error(fmt::format("no JavaScript for `{}`", signature_of(op).name));
  }
}

std::string joined_pieces(const Operation& operation, const std::vector<std::string>& operands) {
  std::string text = "''";
  for (size_t at = 0; at < operands.size(); ++at) {
    const bool is_text = operation.operands[at]->type == &kString;
    text += is_text ? fmt::format(" + ({}?.bytes ?? 'null')", operands[at]) : " + " + operands[at];
  }
  return text;
}

}  // namespace

std::string javascript_for(const Operation& operation, const std::vector<std::string>& operands,
                           const std::string& site) {
  const auto operand = [&](size_t at) { return at < operands.size() ? operands[at] : ""; };
  const Type* type = operation.type;
  switch (operation.op) {
    case Op::kCast: return type == &kInt ? "+" + operands[0] : operands[0];
    case Op::kNewArray:
      return fmt::format("rt.newArray({}, {}, {}, {})",
                         type->element == &kInt ? "Int32Array" : "Array", operands[0],
                         operands.size() > 1 ? operands[1] : javascript_zero(type->element), site);
    case Op::kConcatenate:
      return fmt::format("(rt.site = {}, rt.joined({}))", site, joined_pieces(operation, operands));
    case Op::kPrint: return fmt::format("rt.output.write({})", joined_pieces(operation, operands));
    case Op::kFail: return fmt::format("rt.fail({}, {})", site, joined_pieces(operation, operands));
    case Op::kOnlyObject: return "rt.board";
    case Op::kCallC:
      return fmt::format("yield rt.callBoard({}, [{}], {})",
                         javascript_string(operation.callee->name), fmt::join(operands, ", "),
                         site);
    default:
      return fmt::format(fmt::runtime(pattern_of(operation.op)), site, operand(0), operand(1),
                         operand(2));
  }
}

std::string javascript_zero(const Type* type) {
  return type->is_reference() ? "null" : type == &kBool ? "false" : "0";
}

std::string javascript_string(std::string_view bytes) {
  std::string text = "'";
  for (const unsigned char byte : bytes) {
    const bool is_plain = byte >= ' ' && byte < 127 && byte != '\'' && byte != '\\';
    text += is_plain ? std::string(1, byte) : fmt::format("\\x{:02x}", byte);
  }
  return text + "'";
}

}  // namespace t2c::core
