package org.backhop.api;

/** The three ways to send a frame to one neighbour. */
public enum UnicastMode {
  /** Ordinary 802.11: retries, RTS/CTS if the radio uses it, and failure is reported. */
  ACKNOWLEDGED,
  /** One attempt with carrier sense. It works over a one-way link, and never reports failure. */
  UNACKNOWLEDGED,
  /** 802.11 retries without RTS/CTS. Running out of retries is not reported. */
  BEST_EFFORT
}
