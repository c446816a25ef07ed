// Copies only the needed parts of C files. The files are cut into paragraphs at blank lines
// outside braces and #if. A paragraph that defines names starting with rt_ or RT_ is needed if the
// program, or another needed paragraph, uses one of them.
#pragma once

#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

namespace t2c::core {

class Excerpt {
 public:
  // The text must outlive this. Returns the file's number.
  size_t add_file(std::string_view text);

  // Only the files that have been added are searched. The second is for when there are more.
  void need_names_in(std::string_view code);
  void need_names_again_in(std::string_view code);
  bool needs(std::string_view name) const;

  // Of what is still to be taken: drops each prototype whose function is defined before any use,
  // with the same words. The definition inherits its comment. `other_code` precedes them all.
  void drop_needless_prototypes(std::string_view other_code);

  // Its needed paragraphs, and if there are any, its comments and #includes. Each is given once.
  std::string take_text_of(size_t file);

 private:
  struct Paragraph {
    std::string_view text;
    bool defines_names = false;
    bool is_needed = false;
    bool is_taken = false;
    std::string_view inherited_comment = {};
  };

  struct Definitions {
    std::vector<size_t> paragraphs;
    bool is_needed = false;
  };

  void add_paragraph(std::string_view text, const std::vector<std::string_view>& defined);

  bool is_used_before(std::string_view name, size_t end, size_t prototype) const;

  std::vector<Paragraph> paragraphs_;
  std::vector<size_t> file_starts_;
  std::unordered_map<std::string_view, Definitions> by_name_;
};

}  // namespace t2c::core
