// The primitive operations of the core tree, with their operands. Integers have 32 bits and wrap.
// A "piece" is an Int, a Bool or a String, taken as text; a null string is the text "null".
#pragma once

#include <cstdint>
#include <string_view>

namespace t2c::core {

enum class Op : uint8_t {
  // (Int, Int) -> Int. Dividing checks for zero, and truncates.
  kAdd,
  kSubtract,
  kMultiply,
  kDivide,
  kRemainder,
  kNegate,  // (Int) -> Int

  // (Int, Int) -> Bool. The first two take any two values of one kind; references are compared
  // by identity.
  kEqual,
  kNotEqual,
  kLess,
  kLessOrEqual,
  kGreater,
  kGreaterOrEqual,

  kNot,   // (Bool) -> Bool
  kCast,  // (Bool) -> Int, or (object) -> an object of a class that it is known to have

  // Arrays. These check for null, for the index and for a negative size.
  kNewArray,    // (size) or (size, first value of every element)
  kLength,      // (array)
  kElement,     // (array, index)
  kSetElement,  // (array, index, value)
  kCopy,        // (object) -> a new object of the same class with the same fields; not null

  // Strings. Only pieces may be null.
  kConcatenate,  // (pieces...) -> a new String
  kTextLength,   // (String) -> Int
  kTextEqual,    // (String, String) -> Bool, by content
  kTextCompare,  // (String, String) -> Int below, at or above 0, by unsigned bytes
  kSubstring,    // (String, first, count) -> String, checked
  kFirstByte,    // (String) -> Int, or -1 if it is empty
  kTextOfByte,   // (Int) -> String; checks for 0 to 255
  kBytesOfText,  // (String) -> a new array of Int

  // The outside world.
  kPrint,           // (pieces...)
  kWriteByte,       // (Int), its low eight bits
  kFlush,           // ()
  kReadByte,        // () -> Int, or -1 at the end of input
  kReadLine,        // () -> String, without its line end; empty at the end of input
  kReadNumber,      // () -> Int: white space, perhaps `-`, digits; 0 if there are none; wraps
  kReadNumberLine,  // () -> Int: takes a whole line; 0 unless it starts with a number that fits
  kExit,            // (status)
  kFail,            // (pieces...): a run-time error with this message

  // C.
  kCallC,         // (arguments...): the node's `callee`; checks strings and arrays for null
  kOnlyObject,    // () -> the one object of a header's class, which is not in the heap
  kShareStreams,  // (): from now on, use C's own input and output

  // Made by the passes, not by lowerings.
  kCheckReceiver,  // (object)
  kCheckObject,    // (object)
  kCheckArray,     // (array)
  kCheckIndex,     // (array, index); checks for null too
  kCheckBounds,    // (array, index, the array's kLengthOrZero); the same check
  kCheckDivisor,   // (Int)
  kCheckStack,     // (), once in a function
  kWillChange,     // (object or array): tells the collector, before a reference is stored in it
  kForgetRoot,     // (constant): clears this slot of the function's roots
  kHeapMark,       // () -> Int, which stands for this moment in the life of the heap
  kReuseSince,     // (mark): all that was allocated since then is dead
  kMaybeForever,   // (Bool) -> the same: the test of a loop that is not known to end
  kEnter,          // (literal): starts the function's record for -g, with this name
  kCalling,        // (): notes this node's place in the record
  kLeave,          // (): ends the record
  kLengthOrZero,   // (array or null) -> Int
  kIsIndex,        // (index, length) -> Bool
  kHasIndex,       // (length, index) -> Bool: the same, in a guard, where it is likely
  kCovers,         // (length, offset, first, end) -> Bool: offset + i is an index for each i
  kCoversStrides,  // (length, offset, first, end, stride): the same for offset + i * stride

  kHold,  // (object or null) -> a copy of it, in the storage of the variable that is being set
  kFinishDraft,  // (String or null) -> the same, in the heap if it was that variable's draft

  // Choices with no branch: all operands are evaluated.
  kLeast,         // (Int, Int) -> Int
  kGreatest,      // the same
  kChoose,        // (Bool, Int, Int) -> Int
  kChooseObject,  // (Bool, object, object) -> the same, of the wider class
  kBoth,          // (Bool, Bool) -> Bool
  kEither,        // the same
  kCountLeading,  // (Bool, Bool, Bool, Bool) -> Int: how many are true before the first that is not

  // Arithmetic that is known not to overflow.
  kAddExact,
  kSubtractExact,
  kMultiplyExact,
  kOffsetIndex,  // kAddExact for use as an index, at the width of an address
  kCursor,       // (index) -> the same, which is not negative
  kWrapAround,   // kRemainder, of a number that is most likely in range already
  kCarry,        // kDivide, of a number that is most likely not negative, by a positive one
  kReduce,       // kRemainder, of a number that is most likely below twice the divisor

  kCommonDivisor,  // (Int, Int) -> the greatest one, of two positive numbers
  kZerosAfter,     // (array, index, most) -> Int: at least so many zeros follow that element
  kFetchBelow,     // (array, index): starts to load this element's descendants in a binary heap

  // For boards.
  kNaturalQuotient,   // (bits, a, b): both are known to be unsigned numbers of so many bits
  kNaturalRemainder,  // the same
  kWiden,             // (a narrow variable or field) -> its value, for arithmetic
  kStaticArray,       // (size, a constant that it cannot exceed): kNewArray, in static memory
};

// For --core and --verify.
struct Signature {
  std::string_view name;

  // A letter for each: an Int, a Bool, a String, an object, an array, or any reference. `?` is any
  // value, and `*` any number of them.
  std::string_view operands;

  bool is_infix() const { return name[0] < 'a'; }
};

Signature signature_of(Op op);

// The most pieces that one operation takes: C99 promises calls of only 127 arguments.
constexpr unsigned kMostPieces = 48;

// The same operation with no promise about overflow.
constexpr Op wrapping(Op op) {
  switch (op) {
    case Op::kAddExact: return Op::kAdd;
    case Op::kSubtractExact: return Op::kSubtract;
    case Op::kMultiplyExact: return Op::kMultiply;
    default: return op;
  }
}

constexpr bool is_comparison(Op op) { return op >= Op::kEqual && op <= Op::kGreaterOrEqual; }
constexpr bool is_check(Op op) { return op >= Op::kCheckReceiver && op <= Op::kCheckDivisor; }

}  // namespace t2c::core
