#ifndef BACKHOP_RUN_FATE_NAMES_H
#define BACKHOP_RUN_FATE_NAMES_H

#include <algorithm>
#include <cctype>
#include <string>

#include "backhop/v1/run.pb.h"

namespace backhop::run {

inline std::string InLowerCase(std::string name) {
  std::transform(name.begin(), name.end(), name.begin(),
                 [](unsigned char c) { return std::tolower(c); });
  return name;
}

// Every fate is named by one of two enums of the contract, to which lab's PacketFate is held.

inline std::string FateName(v1::Drop::Reason reason) {
  return InLowerCase(v1::Drop::Reason_Name(reason));
}

inline std::string FateName(v1::Fate::Undropped fate) {
  return InLowerCase(v1::Fate::Undropped_Name(fate));
}

}  // namespace backhop::run

#endif  // BACKHOP_RUN_FATE_NAMES_H
