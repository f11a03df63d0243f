package dev.bracket.system;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;
import org.springframework.util.FileSystemUtils;

/**
 * The one private folder for this process's temporary files. It holds a file lock while the process lives, so that the
 * next start can tell the folder of a killed service from that of a running one, and delete it.
 */
@Component
public final class TempFolder implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(TempFolder.class);
    private static final String PREFIX = "bracket-run-";
    private static final String LOCK = "lock";

    /** Closing any channel to a file drops this process's lock on it, so our own folders are never probed. */
    private static final Set<Path> OWN = ConcurrentHashMap.newKeySet();

    private final Path root;
    private final FileChannel lock;

    public TempFolder() throws IOException {
        root = Files.createTempDirectory(PREFIX).toAbsolutePath();
        OWN.add(root);
        Path unlocked = root.resolve("starting");
        lock = FileChannel.open(unlocked, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        lock.lock();
        Files.move(unlocked, root.resolve(LOCK));
        try (DirectoryStream<Path> folders = Files.newDirectoryStream(root.getParent(), PREFIX + "*")) {
            folders.forEach(this::deleteIfAbandoned);
        }
    }

    public Path folder(String name) throws IOException {
        return Files.createDirectories(root.resolve(name));
    }

    private void deleteIfAbandoned(Path folder) {
        try {
            if (!OWN.contains(folder) && isOurs(folder) && isUnlocked(folder)) {
                FileSystemUtils.deleteRecursively(folder);
            }
        } catch (IOException notOursToClean) {
            LOG.debug("Left {} in place: {}", folder, notOursToClean.toString());
        }
    }

    private boolean isOurs(Path folder) throws IOException {
        return Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)
                && Files.getOwner(folder, LinkOption.NOFOLLOW_LINKS).equals(Files.getOwner(root));
    }

    private static boolean isUnlocked(Path folder) throws IOException {
        try (FileChannel channel = FileChannel.open(folder.resolve(LOCK), StandardOpenOption.WRITE)) {
            return channel.tryLock() != null;
        }
    }

    @Override
    public void close() throws IOException {
        lock.close();
        FileSystemUtils.deleteRecursively(root);
        OWN.remove(root);
    }
}
