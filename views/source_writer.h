// What the four formatters write to. A formatter walks its AST and says which tokens to print and
// where lines may break. The writer follows along in the tokens of the original file, and so puts
// every comment back between the same two tokens, with no help from the tree.
//
// Only `(`, `)` and `;` may be dropped or added. Any other difference from the original is a fault
// in the formatter, and throws rather than damage a program.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "support/layout.h"
#include "support/workspace.h"

namespace t2c {

class SourceWriter {
 public:
  SourceWriter(const SourceFile& file, const ParseLog& log);

  // Tokens ---------------------------------------------------------------------------------------

  // Tokens with a space wherever one is wanted, as in " = " or "if (". The text must outlive us.
  void write(std::string_view tokens);
  void write(Name name) { write(name.text()); }
  void write(const Identifier& identifier) { write(identifier.name); }

  template <class First, class Second, class... Rest>
  void write(const First& first, const Second& second, const Rest&... rest) {
    write(first);
    write(second, rest...);
  }

  // The next token as the author spelled it: the tree has only a literal's value.
  void literal();

  // A token that ends an indented part. Comments before it are indented with that part.
  void close(std::string_view token);

  // For the few choices of spelling that leave no trace in the tree.
  bool next_is(std::string_view token) const;

  // Layout ---------------------------------------------------------------------------------------

  void line() { add(Piece::kLine); }  // with a blank line, if the author left one
  void blank_line() { add(Piece::kBlankLine); }
  void soft_space() { add(Piece::kSoftSpace); }
  void soft_break() { add(Piece::kSoftBreak); }

  template <class Write>
  void indented(Write part) {
    add(Piece::kIndent);
    part();
    add(Piece::kDedent);
  }

  template <class Write>
  void group(Write part) {
    add(Piece::kBegin);
    part();
    add(Piece::kEnd);
  }

  // Common shapes --------------------------------------------------------------------------------

  // The part, after a break of the given kind and one level deeper.
  template <class Write>
  void nested(Piece::Kind gap, Write part) {
    indented([&] {
      add(gap);
      part();
    });
  }

  // The part on this line if it fits, and otherwise indented on the next.
  template <class Write>
  void hanging(Write part, Piece::Kind gap = Piece::kSoftSpace) {
    group([&] { nested(gap, part); });
  }

  template <class Write>
  void parenthesised_if(bool needed, Write part) {
    if (needed) write("(");
    part();
    if (needed) write(")");
  }

  // Items separated by commas, filling each line.
  template <class Items, class Write>
  void comma_list(const Items& items, Write write_item) {
    for (size_t i = 0; i < items.size(); ++i) {
      if (i > 0) write(",");
      hanging([&] { write_item(items[i]); }, i > 0 ? Piece::kSoftSpace : Piece::kSoftBreak);
    }
  }

  // `{`, the lines that `part` writes, and `}`. With no lines it is `{}`.
  template <class Write>
  void braced(Write part) {
    write("{");
    const size_t before = pieces_.size();
    indented(part);
    if (pieces_.size() > before + 2) line();
    close("}");
  }

  std::string finish(size_t indent_width);

 private:
  void add(Piece::Kind kind) { pieces_.push_back({kind}); }
  void write_token(std::string_view token, bool closes);
  size_t find(std::string_view token) const;
  size_t next_essential() const;
  void pass_gap_before(size_t token, bool closes);
  void place(const std::vector<Piece>& trailing, std::vector<Piece> leading, bool closes);

  const SourceFile& file_;
  std::vector<Span> tokens_;  // of the original; the last is its end
  std::vector<Span> comments_;
  size_t next_token_ = 0;
  size_t next_comment_ = 0;
  std::vector<Piece> pieces_;
  size_t gap_start_ = 0;  // the first piece after the last token
};

}  // namespace t2c
