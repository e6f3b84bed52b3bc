package org.fedevs.internal.plan;

import org.fedevs.run.Observer;

/** An observer that is called as soon as a value is sent, with the time of its arrival. */
@FunctionalInterface
public interface EarlyObserver<T> extends Observer<T> {}
