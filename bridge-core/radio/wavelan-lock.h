#ifndef BACKHOP_RADIO_WAVELAN_LOCK_H
#define BACKHOP_RADIO_WAVELAN_LOCK_H

#include <optional>

namespace backhop {

/**
 * The rules by which ns-2's Mac802_11 chooses what to receive, in a simulator's own type of time:
 *
 * - An idle receiver locks on to the first signal that it senses, even one too weak to decode.
 * - That frame survives a later signal only if it is stronger by the capture ratio. The later
 *   signal is lost in any case.
 * - After a signal that it did not decode, a station waits for EIFS.
 */
template <typename Time>
class WaveLanLock {
 public:
  struct Signal {
    Time start;
    Time end;
    double watts = 0;
    /** Strong enough, were it alone. */
    bool decodable = false;
    bool rtsForUs = false;
  };

  struct Verdict {
    bool decode = false;
    /** The frame that is being decoded, if any, is lost. */
    bool spoil = false;
    /** Through the NAV, as in ns-2. */
    std::optional<Time> deferUntil;
  };

  WaveLanLock() = default;
  // EIFS is SIFS, an ACK at 1 Mb/s, and DIFS.
  WaveLanLock(double captureRatio, const Time& microsecond)
      : m_captureRatio(captureRatio),
        m_sifs(microsecond * 10),
        m_eifs(microsecond * (10 + 304 + 50)) {}

  void TransmitUntil(const Time& end) { m_transmitEnd = end; }

  /** Applies the rules to a signal as it arrives. */
  Verdict Admit(const Signal& signal) {
    Verdict verdict;
    Time busyEnd = signal.end;
    if (m_lockEnd <= signal.start) {
      // At the very instant that a frame ends, the simulator may not yet have let go of it.
      const bool decode =
          m_lockEnd < signal.start && m_transmitEnd < signal.start && signal.decodable;
      LockOn(signal);
      m_lockIsOurRts = decode && signal.rtsForUs;
      // ns-2 sends no CTS while it defers, which comes to the same as not hearing the RTS.
      verdict.decode = decode && !(m_lockIsOurRts && m_deferEnd > signal.end + m_sifs);
    } else if (m_lockWatts < signal.watts * m_captureRatio) {
      verdict.spoil = true;
      if (signal.end > m_lockEnd) {
        LockOn(signal);
      }
      busyEnd = m_lockEnd;
    } else {
      verdict.spoil = m_lockIsOurRts;
    }
    // A signal that ends during our own transmission goes unnoticed.
    if (!verdict.decode && busyEnd > m_transmitEnd && busyEnd + m_eifs > m_deferEnd) {
      verdict.deferUntil = m_deferEnd = busyEnd + m_eifs;
    }
    return verdict;
  }

 private:
  void LockOn(const Signal& signal) {
    m_lockEnd = signal.end;
    m_lockWatts = signal.watts;
  }

  double m_captureRatio = 1;
  Time m_sifs;
  Time m_eifs;

  Time m_lockEnd{-1};
  double m_lockWatts = 0;
  bool m_lockIsOurRts = false;
  Time m_transmitEnd;
  Time m_deferEnd;
};

}  // namespace backhop

#endif  // BACKHOP_RADIO_WAVELAN_LOCK_H
