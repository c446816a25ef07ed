// The table is a `switch` with no default, so the C++ compiler tells of an operation that it lacks.
#include "cgen/print/spellings.h"

#include <stdexcept>

namespace t2c::core {
namespace {

bool has_positive_divisor(const Operation& division) {
  const auto* divisor = division.operands[1]->as<Constant>();
  return divisor && divisor->value > 0;
}

}  // namespace

Spelling spelling_of(const Operation& operation) {
  using enum Op;
  auto checked = [](std::string_view name) { return Spelling{name, Level::kPostfix, true}; };
  switch (operation.op) {
    case kAdd:
    case kSubtract:
    case kMultiply:
    case kNegate: return {"", Level::kPrefix};
    case kDivide:
      return has_positive_divisor(operation) ? Spelling{"/", Level::kProduct} : Spelling{"rt_div"};
    case kRemainder:
      return has_positive_divisor(operation) ? Spelling{"%", Level::kProduct} : Spelling{"rt_mod"};
    case kAddExact: return {"+", Level::kSum};
    case kSubtractExact: return {"-", Level::kSum};
    case kMultiplyExact: return {"*", Level::kProduct};
    case kEqual: return {"==", Level::kComparison};
    case kNotEqual: return {"!=", Level::kComparison};
    case kLess: return {"<", Level::kComparison};
    case kLessOrEqual: return {"<=", Level::kComparison};
    case kGreater: return {">", Level::kComparison};
    case kGreaterOrEqual: return {">=", Level::kComparison};
    case kNot:
    case kCast: return {"", Level::kPrefix};
    case kElement: return {""};
    case kSetElement: return {"", Level::kAssignment};
    case kNewArray: return {"rt_new_array", Level::kPrefix, true};
    case kStaticArray: return {"rt_new_array_in", Level::kPrefix};
    case kCopy: return {"rt_copy", Level::kPrefix, true};
    case kLength: return {"rt_length"};
    case kWillChange: return {"rt_will_change"};
    case kForgetRoot: return {"RT_FORGET"};
    case kHeapMark: return {"rt_heap_mark"};
    case kReuseSince: return {"rt_reuse_since"};
    case kMaybeForever: return {"RT_MAYBE_FOREVER"};
    case kEnter: return {"RT_ENTER"};
    case kCalling: return checked("RT_CALLING");
    case kLeave: return {"RT_LEAVE"};
    case kCheckStack: return checked("RT_CHECK_STACK");
    case kOffsetIndex: return {"rt_index"};
    case kCursor: return {"rt_cursor"};
    case kWrapAround: return {"rt_wrap_around"};
    case kCarry: return {"rt_carry"};
    case kReduce: return {"rt_reduce"};
    case kCommonDivisor: return {"rt_gcd"};
    case kZerosAfter: return {"rt_zeros_after"};
    case kFetchBelow: return {"rt_fetch_below"};
    case kFinishDraft: return checked("rt_finish_draft");
    case kHold: return {"rt_hold"};
    case kLeast: return {"rt_min"};
    case kGreatest: return {"rt_max"};
    case kChoose: return {"rt_choose"};
    case kChooseObject: return {"rt_choose_object", Level::kPrefix};
    case kBoth: return {"rt_both"};
    case kEither: return {"rt_either"};
    case kCountLeading: return {"rt_count_leading"};
    case kWiden: return {"rt_wide"};
    case kNaturalQuotient: return {"rt_quotient"};
    case kNaturalRemainder: return {"rt_remainder"};
    case kIsIndex: return {"rt_is_index"};
    case kHasIndex: return {"rt_has_index"};
    case kCovers: return {"rt_covers"};
    case kCoversStrides: return {"rt_covers_strides"};
    case kLengthOrZero: return {"rt_length_or_zero"};
    case kConcatenate: return checked("rt_concat");
    case kTextLength: return {"rt_text_length"};
    case kTextEqual: return {"rt_same_text"};
    case kTextCompare: return {"rt_compare"};
    case kSubstring: return checked("rt_substring");
    case kFirstByte: return {"rt_first_byte"};
    case kTextOfByte: return checked("rt_text_of_byte");
    case kBytesOfText: return checked("rt_bytes_of_text");
    case kPrint: return {"rt_print"};
    case kWriteByte: return {"rt_write_byte"};
    case kFlush: return {"rt_flush"};
    case kReadByte: return {"rt_read_byte"};
    case kReadLine: return checked("rt_read_line");
    case kReadNumber: return {"rt_read_number"};
    case kReadNumberLine: return {"rt_read_number_line"};
    case kExit: return {"rt_exit"};
    case kFail: return checked("rt_fail");
    case kCallC: {
      const CFunction& callee = *operation.callee;
      return {callee.wrapper, Level::kPostfix, callee.copies() || callee.is_built_in};
    }
    case kOnlyObject: return {"", Level::kPrefix};
    case kShareStreams: return {"rt_share_streams"};
    case kCheckReceiver: return checked("rt_check_receiver");
    case kCheckObject: return checked("rt_check_object");
    case kCheckArray: return checked("rt_check_array");
    case kCheckIndex: return checked("rt_check_index");
    case kCheckBounds: return checked("rt_check_bounds");
    case kCheckDivisor: return checked("rt_check_divisor");
  }
  throw std::logic_error("an operation with no spelling");
}

}  // namespace t2c::core
