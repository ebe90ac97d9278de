<!-- The page refuses files, so the trimmer may drop the code that reads and draws them, which is half of the download. -->
<linker>
  <assembly fullname="laplace">
    <resource name="plotly.js" action="remove" />
    <type fullname="Laplace.Host.Plots.Picture">
      <method name="Write" body="remove" />
    </type>
    <type fullname="Laplace.Host.Files.DataTableReader">
      <method name="Read" body="remove" />
    </type>
  </assembly>
</linker>
