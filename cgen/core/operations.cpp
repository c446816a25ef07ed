// One row for each operation. The compiler warns of one that is missing.
#include "cgen/core/operations.h"

#include <stdexcept>

namespace t2c::core {

Signature signature_of(Op op) {
  using enum Op;
  switch (op) {
    case kAdd: return {"+", "ii"};
    case kSubtract: return {"-", "ii"};
    case kMultiply: return {"*", "ii"};
    case kDivide: return {"/", "ii"};
    case kRemainder: return {"%", "ii"};
    case kNegate: return {"negate", "i"};
    case kEqual: return {"==", "??"};
    case kNotEqual: return {"!=", "??"};
    case kLess: return {"<", "ii"};
    case kLessOrEqual: return {"<=", "ii"};
    case kGreater: return {">", "ii"};
    case kGreaterOrEqual: return {">=", "ii"};
    case kNot: return {"not", "b"};
    case kCast: return {"as", "?"};
    case kNewArray: return {"new", "i*"};
    case kLength: return {"length", "a"};
    case kElement: return {"element", "ai"};
    case kSetElement: return {"set_element", "ai?"};
    case kCopy: return {"copy", "o"};
    case kConcatenate: return {"concatenate", "*"};
    case kTextLength: return {"text_length", "s"};
    case kTextEqual: return {"text_equal", "ss"};
    case kTextCompare: return {"text_compare", "ss"};
    case kSubstring: return {"substring", "sii"};
    case kFirstByte: return {"first_byte", "s"};
    case kTextOfByte: return {"text_of_byte", "i"};
    case kBytesOfText: return {"bytes_of_text", "s"};
    case kPrint: return {"print", "*"};
    case kWriteByte: return {"write_byte", "i"};
    case kFlush: return {"flush", ""};
    case kReadByte: return {"read_byte", ""};
    case kReadLine: return {"read_line", ""};
    case kReadNumber: return {"read_number", ""};
    case kReadNumberLine: return {"read_number_line", ""};
    case kExit: return {"exit", "i"};
    case kFail: return {"fail", "*"};
    case kCallC: return {"c", "*"};
    case kOnlyObject: return {"only", ""};
    case kShareStreams: return {"share_streams", ""};
    case kCheckReceiver: return {"check_receiver", "r"};
    case kCheckObject: return {"check_object", "r"};
    case kCheckArray: return {"check_array", "a"};
    case kCheckIndex: return {"check_index", "ai"};
    case kCheckBounds: return {"check_bounds", "aii"};
    case kCheckDivisor: return {"check_divisor", "i"};
    case kCheckStack: return {"check_stack", ""};
    case kWillChange: return {"will_change", "r"};
    case kForgetRoot: return {"forget_root", "i"};
    case kHeapMark: return {"heap_mark", ""};
    case kReuseSince: return {"reuse_since", "i"};
    case kMaybeForever: return {"maybe_forever", "b"};
    case kEnter: return {"enter", "s"};
    case kCalling: return {"calling", ""};
    case kLeave: return {"leave", ""};
    case kLengthOrZero: return {"length_or_zero", "a"};
    case kIsIndex: return {"is_index", "ii"};
    case kHasIndex: return {"has_index", "ii"};
    case kCovers: return {"covers", "iiii"};
    case kCoversStrides: return {"covers_strides", "iiiii"};
    case kFinishDraft: return {"finish_draft", "s"};
    case kHold: return {"hold", "o"};
    case kLeast: return {"least", "ii"};
    case kGreatest: return {"greatest", "ii"};
    case kChoose: return {"choose", "bii"};
    case kChooseObject: return {"choose_object", "boo"};
    case kBoth: return {"both", "bb"};
    case kEither: return {"either", "bb"};
    case kCountLeading: return {"count_leading", "bbbb"};
    case kAddExact: return {"+!", "ii"};
    case kSubtractExact: return {"-!", "ii"};
    case kMultiplyExact: return {"*!", "ii"};
    case kOffsetIndex: return {"offset_index", "ii"};
    case kCursor: return {"cursor", "i"};
    case kWrapAround: return {"wrap_around", "ii"};
    case kCarry: return {"carry", "ii"};
    case kReduce: return {"reduce", "ii"};
    case kCommonDivisor: return {"common_divisor", "ii"};
    case kZerosAfter: return {"zeros_after", "aii"};
    case kFetchBelow: return {"fetch_below", "ai"};
    case kNaturalQuotient: return {"natural_quotient", "iii"};
    case kNaturalRemainder: return {"natural_remainder", "iii"};
    case kWiden: return {"widen", "i"};
    case kStaticArray: return {"static_array", "ii"};
  }
  throw std::logic_error("an operation with no signature");
}

}  // namespace t2c::core
