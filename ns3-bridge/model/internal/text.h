#ifndef BACKHOP_INTERNAL_TEXT_H
#define BACKHOP_INTERNAL_TEXT_H

#include <sstream>
#include <string>
#include <vector>

namespace ns3::backhop_internal {

inline std::string Trimmed(std::string text) {
  text.erase(text.find_last_not_of(" \t") + 1);
  return text.erase(0, text.find_first_not_of(" \t"));
}

/** The items of an attribute that holds a list, trimmed, without the empty ones. */
inline std::vector<std::string> Items(const std::string& list, char separator) {
  std::vector<std::string> items;
  std::istringstream in(list);
  for (std::string item; std::getline(in, item, separator);) {
    if (item = Trimmed(item); !item.empty()) {
      items.push_back(item);
    }
  }
  return items;
}

}  // namespace ns3::backhop_internal

#endif  // BACKHOP_INTERNAL_TEXT_H
