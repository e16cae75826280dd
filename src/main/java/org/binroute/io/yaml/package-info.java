/** Reads the YAML files that people write by hand, and names the line of any fault. Internal. */
@NullMarked
package org.binroute.io.yaml;

import org.jspecify.annotations.NullMarked;
