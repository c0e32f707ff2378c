// Some of what a program does leaves no trace at run time, but shows in its executable.
#ifndef BACKHOP_INTERNAL_PROGRAM_TEXT_H
#define BACKHOP_INTERNAL_PROGRAM_TEXT_H

#include <string>

namespace ns3::backhop_internal {

/** Whether the executable's constants or imported names, not its libraries', have this text. */
bool ProgramContains(const std::string& text);

}  // namespace ns3::backhop_internal

#endif  // BACKHOP_INTERNAL_PROGRAM_TEXT_H
