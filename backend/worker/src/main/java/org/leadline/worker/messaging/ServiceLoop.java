package org.leadline.worker.messaging;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A named thread that keeps a task going: when the task fails, it is reported and started again after a pause. */
public final class ServiceLoop implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(ServiceLoop.class);
    private static final Duration PAUSE = Duration.ofSeconds(1);
    private static final Duration REPORT_INTERVAL = Duration.ofMinutes(1);
    private static final Duration STOP_WAIT = Duration.ofSeconds(5);

    private final CountDownLatch stopped = new CountDownLatch(1);
    private final Semaphore news = new Semaphore(0);
    private final Thread thread;
    private Instant nextReport = Instant.MIN;

    /** Work that returns within about a second of {@link ServiceLoop#running()} turning false. */
    @FunctionalInterface
    public interface Task {
        void run(ServiceLoop loop) throws Exception;
    }

    public ServiceLoop(String name, Task task) {
        thread = new Thread(() -> repeat(task), name);
        thread.setDaemon(true);
    }

    public void start() {
        thread.start();
    }

    public boolean running() {
        return stopped.getCount() > 0;
    }

    /** False once the thread has ended, as an error that the task cannot recover from makes it. */
    public boolean isAlive() {
        return thread.isAlive();
    }

    /** Waits for that long, or until the loop is stopped. */
    public void pause(Duration duration) throws InterruptedException {
        stopped.await(duration.toMillis(), TimeUnit.MILLISECONDS);
    }

    /** Tells the task that there is something to do. */
    public void wake() {
        news.release();
    }

    /** Waits for that long at most, until the loop is woken or stopped. Calls that came meanwhile count as one. */
    public void awaitNews(Duration longest) throws InterruptedException {
        if (news.tryAcquire(longest.toMillis(), TimeUnit.MILLISECONDS)) {
            news.drainPermits();
        }
    }

    /** Asks the task to end, without waiting for it. */
    public void stop() {
        stopped.countDown();
        wake();
    }

    @Override
    public void close() {
        stop();
        try {
            thread.join(STOP_WAIT.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void repeat(Task task) {
        try {
            while (running()) {
                try {
                    task.run(this);
                } catch (InterruptedException e) {
                    throw e;
                } catch (Exception | OutOfMemoryError e) {
                    report(e);
                    pause(PAUSE);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void report(Throwable failure) {
        LOG.debug("{} failed", thread.getName(), failure);
        if (running() && Instant.now().isAfter(nextReport)) {
            LOG.warn("{} failed and keeps trying: {}", thread.getName(), failure.toString());
            nextReport = Instant.now().plus(REPORT_INTERVAL);
        }
    }
}
