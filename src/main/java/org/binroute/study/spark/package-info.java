/**
 * Campaigns on Apache Spark. Spark is provided by {@code spark-submit} alone, so nothing outside this package may name
 * a class of it: the command line loads the backend by name.
 */
@NullMarked
package org.binroute.study.spark;

import org.jspecify.annotations.NullMarked;
