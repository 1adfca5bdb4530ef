package io.lcdkit.port;

import io.lcdkit.port.DeviceException.Reason;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;

/**
 * A Linux device that a port is about to open, with the advice to give if it cannot.
 *
 * @param path the device file
 * @param group the group that owns such devices on Raspberry Pi OS
 * @param enable how to make the device appear
 */
public record DeviceFile(Path path, String group, String enable) {
  /** Throws unless the device exists and this user may write to it. */
  public void requireUsable() {
    if (Files.notExists(path)) {
      throw missing();
    }
    if (!Files.isWritable(path)) {
      throw denied();
    }
  }

  /** Returns the error for a device that does not exist. */
  public DeviceException missing() {
    return new DeviceException(Reason.NO_DEVICE, "%s does not exist; %s".formatted(path, enable));
  }

  /** Returns the error for a device that this user may not open. It names the group to join. */
  public DeviceException denied() {
    String owner = owningGroup();
    String advice =
        owner.equals("root")
            ? "give it to the group '%s' with a udev rule, and join that group".formatted(group)
            : "join the group '%1$s' with 'sudo usermod -aG %1$s $USER', then log in again"
                .formatted(owner);
    return new DeviceException(
        Reason.NO_PERMISSION, "no permission for %s; %s".formatted(path, advice));
  }

  private String owningGroup() {
    try {
      return Files.readAttributes(path, PosixFileAttributes.class).group().getName();
    } catch (IOException | UnsupportedOperationException e) {
      return group;
    }
  }
}
