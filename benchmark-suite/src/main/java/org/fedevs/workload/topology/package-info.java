/** Network topologies for models: a read-only graph, and readers for GraphML and GML. */
@NullMarked
package org.fedevs.workload.topology;

import org.jspecify.annotations.NullMarked;
