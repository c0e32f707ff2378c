/**
 * A run over time: packets.csv, and playback.html with its reader for the terminal. The page's own
 * sources are this package's resources, and shapes.d.ts there describes the data that both share.
 */
@NullMarked
package org.backhop.lab.playback;

import org.jspecify.annotations.NullMarked;
