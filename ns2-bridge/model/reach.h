// ns-2's channel works out once, from whoever sends first, how far any signal goes. Among radios of
// several powers, the usual way to make one-way links, a weak first sender cuts every range short.
#ifndef BACKHOP_NS2_MODEL_REACH_H
#define BACKHOP_NS2_MODEL_REACH_H

namespace backhop::ns2 {

/** Gives the channel the reach of the strongest radio that there is so far. */
void UseLongestReach();

/** Says so on standard error, if the radios differ and the channel has been given no reach. */
void WarnOfUnequalReach();

}  // namespace backhop::ns2

#endif  // BACKHOP_NS2_MODEL_REACH_H
