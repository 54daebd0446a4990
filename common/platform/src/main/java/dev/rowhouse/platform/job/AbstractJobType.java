package dev.rowhouse.platform.job;

/** A job type that gives its name and the class of its params to the constructor. */
public abstract class AbstractJobType<P> implements JobType<P> {
    private final String name;
    private final Class<P> paramsType;

    protected AbstractJobType(String name, Class<P> paramsType) {
        this.name = name;
        this.paramsType = paramsType;
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final Class<P> paramsType() {
        return paramsType;
    }
}
