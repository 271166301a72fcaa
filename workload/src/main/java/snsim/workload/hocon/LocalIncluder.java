package snsim.workload.hocon;

import com.typesafe.config.ConfigIncludeContext;
import com.typesafe.config.ConfigIncluder;
import com.typesafe.config.ConfigIncluderClasspath;
import com.typesafe.config.ConfigIncluderFile;
import com.typesafe.config.ConfigIncluderURL;
import com.typesafe.config.ConfigObject;
import java.io.File;
import java.net.URL;
import snsim.workload.input.BadInputException;

/** Includes files only, and insists that they exist. The parser's own would also fetch URLs. */
record LocalIncluder(HoconSource source)
    implements ConfigIncluder, ConfigIncluderFile, ConfigIncluderURL, ConfigIncluderClasspath {

  @Override
  public ConfigIncluder withFallback(ConfigIncluder fallback) {
    return this;
  }

  @Override
  public ConfigObject include(ConfigIncludeContext context, String name) {
    return HoconParser.unresolved(source.include(name, source.place())).root();
  }

  @Override
  public ConfigObject includeFile(ConfigIncludeContext context, File file) {
    return include(context, file.getPath());
  }

  @Override
  public ConfigObject includeURL(ConfigIncludeContext context, URL url) {
    throw new BadInputException(source.place(), "a scenario cannot include a URL");
  }

  @Override
  public ConfigObject includeResources(ConfigIncludeContext context, String name) {
    throw new BadInputException(source.place(), "a scenario cannot include from the class path");
  }
}
